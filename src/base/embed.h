/* Links a file's bytes into the program. The object must depend on the file in the Makefile. */
#ifndef SECTIONBOOK_BASE_EMBED_H
#define SECTIONBOOK_BASE_EMBED_H

/* At file scope. Defines name[] and name_end[]; a NUL follows the bytes, at name_end. */
#define EMBED_FILE(name, path) \
    __asm__(".pushsection .rodata\n.balign 16\n.globl " #name ", " #name "_end\n" #name ":\n" \
            ".incbin \"" path "\"\n" #name "_end:\n.byte 0\n.popsection\n"); \
    extern const unsigned char name[], name##_end[]

#endif
