#include "solution/integration/integral.h"

Weights integral_weights(Property property) {
    switch (property) {
    case PROPERTY_QX:
        return (Weights){0, 1};
    case PROPERTY_QY:
        return (Weights){1, 0};
    case PROPERTY_IX:
        return (Weights){0, 2};
    case PROPERTY_IY:
        return (Weights){2, 0};
    case PROPERTY_IXY:
        return (Weights){1, 1};
    default:
        return (Weights){0, 0};
    }
}

int weight_along(Weights weights, bool horizontal) {
    return horizontal ? weights.y : weights.x;
}

int weight_across(Weights weights, bool horizontal) {
    return horizontal ? weights.x : weights.y;
}
