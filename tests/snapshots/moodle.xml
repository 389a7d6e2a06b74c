<?xml version="1.0" encoding="UTF-8"?>
<quiz>
<question type="category">
<category><text>$course$/top/sectionbook/overhang</text></category>
</question>
<question type="cloze">
<name><text>Beam with a rising load, variant 001</text></name>
<questiontext format="html">
<text>&lt;div&gt;
&lt;p&gt;The beam is supported and loaded as shown.&lt;/p&gt;
&lt;p&gt;&lt;img src=&quot;@@PLUGINFILE@@/figure-1.svg&quot; alt=&quot;Figure 1&quot;/&gt;&lt;/p&gt;
&lt;p&gt;Take the shear force as positive when it turns the piece that it acts on clockwise, and the bending moment as positive when sagging.&lt;/p&gt;
&lt;p&gt;Determine:&lt;/p&gt;
&lt;p&gt;(a)&amp;#8194;the vertical reaction &lt;i&gt;A&lt;/i&gt;&lt;sub&gt;&lt;i&gt;y&lt;/i&gt;&lt;/sub&gt; at &lt;i&gt;A&lt;/i&gt;;&lt;/p&gt;
&lt;p&gt;(b)&amp;#8194;the vertical reaction &lt;i&gt;B&lt;/i&gt;&lt;sub&gt;&lt;i&gt;y&lt;/i&gt;&lt;/sub&gt; at &lt;i&gt;B&lt;/i&gt;;&lt;/p&gt;
&lt;p&gt;(c)&amp;#8194;the bending moment &lt;i&gt;M&lt;/i&gt; at &lt;i&gt;C&lt;/i&gt;.&lt;/p&gt;
&lt;p&gt;Reactions are positive to the right, upwards and counter-clockwise, and bending moments when they sag. Enter numbers without units, within 1 %; 4.05e6 stands for &lt;span&gt;4.05 × 10&lt;sup&gt;6&lt;/sup&gt;&lt;/span&gt;.&lt;/p&gt;
&lt;/div&gt;
&lt;p&gt;(a) &lt;i&gt;A&lt;/i&gt;&lt;sub&gt;&lt;i&gt;y&lt;/i&gt;&lt;/sub&gt; = {1:NUMERICAL:=4.66666666667:0.04667} &lt;span&gt;kN&lt;/span&gt;&lt;/p&gt;
&lt;p&gt;(b) &lt;i&gt;B&lt;/i&gt;&lt;sub&gt;&lt;i&gt;y&lt;/i&gt;&lt;/sub&gt; = {1:NUMERICAL:=17.3333333333:0.1733} &lt;span&gt;kN&lt;/span&gt;&lt;/p&gt;
&lt;p&gt;(c) &lt;i&gt;M&lt;/i&gt; = {1:NUMERICAL:=9.5:0.095} &lt;span&gt;kN·m&lt;/span&gt;&lt;/p&gt;
</text>
<file name="figure-1.svg" path="/" encoding="base64">…</file>
</questiontext>
<generalfeedback format="html">
<text>&lt;div&gt;
&lt;p&gt;Free-body diagram&lt;/p&gt;
&lt;p&gt;The supports are replaced by their reactions, drawn in their positive directions, and the distributed loads by their resultants.&lt;/p&gt;
&lt;p&gt;&lt;img src=&quot;@@PLUGINFILE@@/figure-1.svg&quot; alt=&quot;Figure 1&quot;/&gt;&lt;/p&gt;
&lt;p&gt;Distributed loads&lt;/p&gt;
&lt;p&gt;A resultant &lt;i&gt;W&lt;/i&gt; is the area under its load, and acts through the centroid of that area, at &lt;span&gt;&lt;i&gt;x&lt;/i&gt;&lt;/span&gt; from the left end.&lt;/p&gt;
&lt;p&gt;&lt;b&gt;1.&lt;/b&gt; Triangle from &lt;i&gt;x&lt;/i&gt; = 0 to &lt;i&gt;x&lt;/i&gt; = 6 &lt;span&gt;m&lt;/span&gt;, of height 6 &lt;span&gt;kN/m&lt;/span&gt; at its right end:&lt;/p&gt;
&lt;p&gt;&lt;i&gt;W&lt;/i&gt;&lt;sub&gt;1&lt;/sub&gt; = &lt;span&gt;&lt;span&gt;(6)(6)&lt;/span&gt;&lt;span&gt;2&lt;/span&gt;&lt;/span&gt; = 18 &lt;span&gt;kN&lt;/span&gt;,  &lt;span&gt;&lt;i&gt;x&lt;/i&gt;&lt;/span&gt;&lt;sub&gt;1&lt;/sub&gt; = &lt;span&gt;&lt;span&gt;2(6)&lt;/span&gt;&lt;span&gt;3&lt;/span&gt;&lt;/span&gt; = 4 &lt;span&gt;m&lt;/span&gt;&lt;/p&gt;
&lt;p&gt;Reactions&lt;/p&gt;
&lt;p&gt;Forces count as positive to the right and upwards, and moments counter-clockwise.&lt;/p&gt;
&lt;p&gt;Σ&lt;i&gt;F&lt;/i&gt;&lt;sub&gt;&lt;i&gt;x&lt;/i&gt;&lt;/sub&gt; = 0: &lt;i&gt;A&lt;/i&gt;&lt;sub&gt;&lt;i&gt;x&lt;/i&gt;&lt;/sub&gt; = 0&lt;/p&gt;
&lt;p&gt;Σ&lt;i&gt;M&lt;/i&gt;&lt;sub&gt;&lt;i&gt;A&lt;/i&gt;&lt;/sub&gt; = 0: &lt;i&gt;B&lt;/i&gt;&lt;sub&gt;&lt;i&gt;y&lt;/i&gt;&lt;/sub&gt;(6) − (18)(4) − (4)(8) = 0&lt;/p&gt;
&lt;p&gt;&lt;i&gt;B&lt;/i&gt;&lt;sub&gt;&lt;i&gt;y&lt;/i&gt;&lt;/sub&gt; = &lt;span&gt;&lt;span&gt;104&lt;/span&gt;&lt;span&gt;6&lt;/span&gt;&lt;/span&gt; = 17.3333 &lt;span&gt;kN&lt;/span&gt;&lt;/p&gt;
&lt;p&gt;Σ&lt;i&gt;F&lt;/i&gt;&lt;sub&gt;&lt;i&gt;y&lt;/i&gt;&lt;/sub&gt; = 0: &lt;i&gt;A&lt;/i&gt;&lt;sub&gt;&lt;i&gt;y&lt;/i&gt;&lt;/sub&gt; + 17.3333 − 18 − 4 = 0&lt;/p&gt;
&lt;p&gt;&lt;i&gt;A&lt;/i&gt;&lt;sub&gt;&lt;i&gt;y&lt;/i&gt;&lt;/sub&gt; = 4.6667 &lt;span&gt;kN&lt;/span&gt;&lt;/p&gt;
&lt;p&gt;Internal forces at &lt;i&gt;C&lt;/i&gt;&lt;/p&gt;
&lt;p&gt;Cut the beam there, and take the piece on the left, with the internal forces drawn in their positive senses.&lt;/p&gt;
&lt;p&gt;&lt;img src=&quot;@@PLUGINFILE@@/figure-2.svg&quot; alt=&quot;Figure 2&quot;/&gt;&lt;/p&gt;
&lt;p&gt;&lt;i&gt;w&lt;/i&gt;&lt;sub&gt;cut&lt;/sub&gt; = &lt;span&gt;&lt;span&gt;(6)(3)&lt;/span&gt;&lt;span&gt;6&lt;/span&gt;&lt;/span&gt; = 3 &lt;span&gt;kN/m&lt;/span&gt;&amp;#8195;&lt;span&gt;the load at the cut&lt;/span&gt;&lt;/p&gt;
&lt;p&gt;Σ&lt;i&gt;F&lt;/i&gt;&lt;sub&gt;&lt;i&gt;x&lt;/i&gt;&lt;/sub&gt; = 0: &lt;i&gt;N&lt;/i&gt; = 0&lt;/p&gt;
&lt;p&gt;Σ&lt;i&gt;F&lt;/i&gt;&lt;sub&gt;&lt;i&gt;y&lt;/i&gt;&lt;/sub&gt; = 0: 4.6667 − &lt;span&gt;&lt;span&gt;1&lt;/span&gt;&lt;span&gt;2&lt;/span&gt;&lt;/span&gt;(3)(3) − &lt;i&gt;V&lt;/i&gt; = 0&lt;/p&gt;
&lt;p&gt;&lt;i&gt;V&lt;/i&gt; = 0.1667 &lt;span&gt;kN&lt;/span&gt;&lt;/p&gt;
&lt;p&gt;Σ&lt;i&gt;M&lt;/i&gt;&lt;sub&gt;&lt;i&gt;C&lt;/i&gt;&lt;/sub&gt; = 0: &lt;i&gt;M&lt;/i&gt; − (4.6667)(3) + &lt;span&gt;&lt;span&gt;1&lt;/span&gt;&lt;span&gt;2&lt;/span&gt;&lt;/span&gt;(3)(3)(1) = 0&lt;/p&gt;
&lt;p&gt;&lt;i&gt;M&lt;/i&gt; = 9.5 &lt;span&gt;kN·m&lt;/span&gt;&lt;/p&gt;
&lt;p&gt;Answers&lt;/p&gt;
&lt;p&gt;&lt;span&gt;(a)  &lt;i&gt;A&lt;/i&gt;&lt;sub&gt;&lt;i&gt;y&lt;/i&gt;&lt;/sub&gt; = 4.667 &lt;span&gt;kN&lt;/span&gt; ↑&lt;/span&gt; &lt;span&gt;(b)  &lt;i&gt;B&lt;/i&gt;&lt;sub&gt;&lt;i&gt;y&lt;/i&gt;&lt;/sub&gt; = 17.33 &lt;span&gt;kN&lt;/span&gt; ↑&lt;/span&gt; &lt;span&gt;(c)  &lt;i&gt;M&lt;/i&gt; = 9.5 &lt;span&gt;kN·m&lt;/span&gt; at &lt;i&gt;C&lt;/i&gt;&lt;/span&gt; &lt;/p&gt;
&lt;/div&gt;
</text>
<file name="figure-1.svg" path="/" encoding="base64">…</file>
<file name="figure-2.svg" path="/" encoding="base64">…</file>
</generalfeedback>
<penalty>0.3333333</penalty>
<hidden>0</hidden>
<tags>
</tags>
</question>
</quiz>
