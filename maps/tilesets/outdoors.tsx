<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="outdoors" tilewidth="16" tileheight="16" tilecount="672" columns="16">
 <image source="../../public/art/tiles/outdoors.png" width="256" height="672"/>
 <tile id="288">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="289">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="290">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="291">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="292">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="293">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="294">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="295">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="296">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="297">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="298">
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="299">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="300">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="8" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="301">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="302">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="303">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="304">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="305">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="306">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="307">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="308">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="309">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="310">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="311">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="312">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="313">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="314">
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="315">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="316">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="8" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="317">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="318">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="319">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="320">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="321">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="322">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="323">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="324">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="325">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="326">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="327">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="328">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="329">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="330">
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="331">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="332">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="8" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="333">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="334">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="335">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="336">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="337">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="338">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="339">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="340">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="341">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="342">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="343">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="344">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="345">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="346">
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="347">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="348">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="8" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="349">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="350">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="351">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="352">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="353">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="354">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="355">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="356">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="357">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="358">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="359">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="360">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="361">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="362">
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="363">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="364">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="8" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="365">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="366">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="367">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="368">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="369">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="370">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="371">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="372">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="373">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="374">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="375">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="376">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="377">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="378">
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="379">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="380">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="8" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="381">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="382">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="383">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="385">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="386">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="387">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="8" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="388">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="389">
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="390">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="391">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="392">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="393">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="394">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="395">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="396">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="397">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="398">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="401">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="402">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="403">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="8" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="404">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="405">
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="406">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="407">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="408">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="409">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="410">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="411">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="412">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="413">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="414">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="417">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="418">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="419">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="8" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="420">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="421">
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="422">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="423">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="424">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="425">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="426">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="427">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="428">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="429">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="430">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="432">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="432" duration="260"/>
   <frame tileid="480" duration="260"/>
   <frame tileid="528" duration="260"/>
   <frame tileid="576" duration="260"/>
  </animation>
 </tile>
 <tile id="433">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="433" duration="260"/>
   <frame tileid="481" duration="260"/>
   <frame tileid="529" duration="260"/>
   <frame tileid="577" duration="260"/>
  </animation>
 </tile>
 <tile id="434">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="434" duration="260"/>
   <frame tileid="482" duration="260"/>
   <frame tileid="530" duration="260"/>
   <frame tileid="578" duration="260"/>
  </animation>
 </tile>
 <tile id="435">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="435" duration="260"/>
   <frame tileid="483" duration="260"/>
   <frame tileid="531" duration="260"/>
   <frame tileid="579" duration="260"/>
  </animation>
 </tile>
 <tile id="436">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="436" duration="260"/>
   <frame tileid="484" duration="260"/>
   <frame tileid="532" duration="260"/>
   <frame tileid="580" duration="260"/>
  </animation>
 </tile>
 <tile id="437">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="16"/>
  </objectgroup>
  <animation>
   <frame tileid="437" duration="260"/>
   <frame tileid="485" duration="260"/>
   <frame tileid="533" duration="260"/>
   <frame tileid="581" duration="260"/>
  </animation>
 </tile>
 <tile id="438">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="438" duration="260"/>
   <frame tileid="486" duration="260"/>
   <frame tileid="534" duration="260"/>
   <frame tileid="582" duration="260"/>
  </animation>
 </tile>
 <tile id="439">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="439" duration="260"/>
   <frame tileid="487" duration="260"/>
   <frame tileid="535" duration="260"/>
   <frame tileid="583" duration="260"/>
  </animation>
 </tile>
 <tile id="440">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="440" duration="260"/>
   <frame tileid="488" duration="260"/>
   <frame tileid="536" duration="260"/>
   <frame tileid="584" duration="260"/>
  </animation>
 </tile>
 <tile id="441">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="441" duration="260"/>
   <frame tileid="489" duration="260"/>
   <frame tileid="537" duration="260"/>
   <frame tileid="585" duration="260"/>
  </animation>
 </tile>
 <tile id="442">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="16"/>
  </objectgroup>
  <animation>
   <frame tileid="442" duration="260"/>
   <frame tileid="490" duration="260"/>
   <frame tileid="538" duration="260"/>
   <frame tileid="586" duration="260"/>
  </animation>
 </tile>
 <tile id="443">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="443" duration="260"/>
   <frame tileid="491" duration="260"/>
   <frame tileid="539" duration="260"/>
   <frame tileid="587" duration="260"/>
  </animation>
 </tile>
 <tile id="444">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="8" width="16" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="444" duration="260"/>
   <frame tileid="492" duration="260"/>
   <frame tileid="540" duration="260"/>
   <frame tileid="588" duration="260"/>
  </animation>
 </tile>
 <tile id="445">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="445" duration="260"/>
   <frame tileid="493" duration="260"/>
   <frame tileid="541" duration="260"/>
   <frame tileid="589" duration="260"/>
  </animation>
 </tile>
 <tile id="446">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="446" duration="260"/>
   <frame tileid="494" duration="260"/>
   <frame tileid="542" duration="260"/>
   <frame tileid="590" duration="260"/>
  </animation>
 </tile>
 <tile id="447">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="447" duration="260"/>
   <frame tileid="495" duration="260"/>
   <frame tileid="543" duration="260"/>
   <frame tileid="591" duration="260"/>
  </animation>
 </tile>
 <tile id="448">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="448" duration="260"/>
   <frame tileid="496" duration="260"/>
   <frame tileid="544" duration="260"/>
   <frame tileid="592" duration="260"/>
  </animation>
 </tile>
 <tile id="449">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="449" duration="260"/>
   <frame tileid="497" duration="260"/>
   <frame tileid="545" duration="260"/>
   <frame tileid="593" duration="260"/>
  </animation>
 </tile>
 <tile id="450">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="450" duration="260"/>
   <frame tileid="498" duration="260"/>
   <frame tileid="546" duration="260"/>
   <frame tileid="594" duration="260"/>
  </animation>
 </tile>
 <tile id="451">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="451" duration="260"/>
   <frame tileid="499" duration="260"/>
   <frame tileid="547" duration="260"/>
   <frame tileid="595" duration="260"/>
  </animation>
 </tile>
 <tile id="452">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="452" duration="260"/>
   <frame tileid="500" duration="260"/>
   <frame tileid="548" duration="260"/>
   <frame tileid="596" duration="260"/>
  </animation>
 </tile>
 <tile id="453">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="16"/>
  </objectgroup>
  <animation>
   <frame tileid="453" duration="260"/>
   <frame tileid="501" duration="260"/>
   <frame tileid="549" duration="260"/>
   <frame tileid="597" duration="260"/>
  </animation>
 </tile>
 <tile id="454">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="454" duration="260"/>
   <frame tileid="502" duration="260"/>
   <frame tileid="550" duration="260"/>
   <frame tileid="598" duration="260"/>
  </animation>
 </tile>
 <tile id="455">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="455" duration="260"/>
   <frame tileid="503" duration="260"/>
   <frame tileid="551" duration="260"/>
   <frame tileid="599" duration="260"/>
  </animation>
 </tile>
 <tile id="456">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="456" duration="260"/>
   <frame tileid="504" duration="260"/>
   <frame tileid="552" duration="260"/>
   <frame tileid="600" duration="260"/>
  </animation>
 </tile>
 <tile id="457">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="457" duration="260"/>
   <frame tileid="505" duration="260"/>
   <frame tileid="553" duration="260"/>
   <frame tileid="601" duration="260"/>
  </animation>
 </tile>
 <tile id="458">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="16"/>
  </objectgroup>
  <animation>
   <frame tileid="458" duration="260"/>
   <frame tileid="506" duration="260"/>
   <frame tileid="554" duration="260"/>
   <frame tileid="602" duration="260"/>
  </animation>
 </tile>
 <tile id="459">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="459" duration="260"/>
   <frame tileid="507" duration="260"/>
   <frame tileid="555" duration="260"/>
   <frame tileid="603" duration="260"/>
  </animation>
 </tile>
 <tile id="460">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="8" width="16" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="460" duration="260"/>
   <frame tileid="508" duration="260"/>
   <frame tileid="556" duration="260"/>
   <frame tileid="604" duration="260"/>
  </animation>
 </tile>
 <tile id="461">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="461" duration="260"/>
   <frame tileid="509" duration="260"/>
   <frame tileid="557" duration="260"/>
   <frame tileid="605" duration="260"/>
  </animation>
 </tile>
 <tile id="462">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="462" duration="260"/>
   <frame tileid="510" duration="260"/>
   <frame tileid="558" duration="260"/>
   <frame tileid="606" duration="260"/>
  </animation>
 </tile>
 <tile id="463">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="463" duration="260"/>
   <frame tileid="511" duration="260"/>
   <frame tileid="559" duration="260"/>
   <frame tileid="607" duration="260"/>
  </animation>
 </tile>
 <tile id="464">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="464" duration="260"/>
   <frame tileid="512" duration="260"/>
   <frame tileid="560" duration="260"/>
   <frame tileid="608" duration="260"/>
  </animation>
 </tile>
 <tile id="465">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="465" duration="260"/>
   <frame tileid="513" duration="260"/>
   <frame tileid="561" duration="260"/>
   <frame tileid="609" duration="260"/>
  </animation>
 </tile>
 <tile id="466">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="466" duration="260"/>
   <frame tileid="514" duration="260"/>
   <frame tileid="562" duration="260"/>
   <frame tileid="610" duration="260"/>
  </animation>
 </tile>
 <tile id="467">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="467" duration="260"/>
   <frame tileid="515" duration="260"/>
   <frame tileid="563" duration="260"/>
   <frame tileid="611" duration="260"/>
  </animation>
 </tile>
 <tile id="468">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="468" duration="260"/>
   <frame tileid="516" duration="260"/>
   <frame tileid="564" duration="260"/>
   <frame tileid="612" duration="260"/>
  </animation>
 </tile>
 <tile id="469">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="16"/>
  </objectgroup>
  <animation>
   <frame tileid="469" duration="260"/>
   <frame tileid="517" duration="260"/>
   <frame tileid="565" duration="260"/>
   <frame tileid="613" duration="260"/>
  </animation>
 </tile>
 <tile id="470">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="470" duration="260"/>
   <frame tileid="518" duration="260"/>
   <frame tileid="566" duration="260"/>
   <frame tileid="614" duration="260"/>
  </animation>
 </tile>
 <tile id="471">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="471" duration="260"/>
   <frame tileid="519" duration="260"/>
   <frame tileid="567" duration="260"/>
   <frame tileid="615" duration="260"/>
  </animation>
 </tile>
 <tile id="472">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="472" duration="260"/>
   <frame tileid="520" duration="260"/>
   <frame tileid="568" duration="260"/>
   <frame tileid="616" duration="260"/>
  </animation>
 </tile>
 <tile id="473">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="473" duration="260"/>
   <frame tileid="521" duration="260"/>
   <frame tileid="569" duration="260"/>
   <frame tileid="617" duration="260"/>
  </animation>
 </tile>
 <tile id="474">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="16"/>
  </objectgroup>
  <animation>
   <frame tileid="474" duration="260"/>
   <frame tileid="522" duration="260"/>
   <frame tileid="570" duration="260"/>
   <frame tileid="618" duration="260"/>
  </animation>
 </tile>
 <tile id="475">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="475" duration="260"/>
   <frame tileid="523" duration="260"/>
   <frame tileid="571" duration="260"/>
   <frame tileid="619" duration="260"/>
  </animation>
 </tile>
 <tile id="476">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="8" width="16" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="476" duration="260"/>
   <frame tileid="524" duration="260"/>
   <frame tileid="572" duration="260"/>
   <frame tileid="620" duration="260"/>
  </animation>
 </tile>
 <tile id="477">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="477" duration="260"/>
   <frame tileid="525" duration="260"/>
   <frame tileid="573" duration="260"/>
   <frame tileid="621" duration="260"/>
  </animation>
 </tile>
 <tile id="478">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="478" duration="260"/>
   <frame tileid="526" duration="260"/>
   <frame tileid="574" duration="260"/>
   <frame tileid="622" duration="260"/>
  </animation>
 </tile>
 <tile id="479">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="479" duration="260"/>
   <frame tileid="527" duration="260"/>
   <frame tileid="575" duration="260"/>
   <frame tileid="623" duration="260"/>
  </animation>
 </tile>
 <wangsets>
  <wangset name="Grass" type="corner" tile="15">
   <wangcolor name="Grass" color="#599c51" tile="15" probability="1"/>
   <wangtile tileid="0" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="2" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="3" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="4" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="5" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="6" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="7" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="8" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="9" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="10" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="11" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="12" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="13" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="14" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="15" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="16" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="17" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="18" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="19" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="20" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="21" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="22" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="23" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="24" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="25" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="26" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="27" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="28" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="29" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="30" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="31" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="32" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="33" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="34" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="35" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="36" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="37" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="38" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="39" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="40" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="41" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="42" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="43" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="44" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="45" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="46" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="47" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Meadow" type="corner" tile="63">
   <wangcolor name="Meadow" color="#9ccd66" tile="63" probability="1"/>
   <wangtile tileid="48" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="49" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="50" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="51" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="52" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="53" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="54" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="55" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="56" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="57" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="58" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="59" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="60" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="61" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="62" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="63" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="64" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="65" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="66" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="67" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="68" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="69" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="70" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="71" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="72" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="73" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="74" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="75" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="76" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="77" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="78" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="79" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="80" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="81" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="82" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="83" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="84" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="85" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="86" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="87" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="88" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="89" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="90" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="91" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="92" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="93" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="94" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="95" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Forest grass" type="corner" tile="111">
   <wangcolor name="Forest grass" color="#3f7b4d" tile="111" probability="1"/>
   <wangtile tileid="96" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="97" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="98" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="99" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="100" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="101" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="102" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="103" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="104" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="105" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="106" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="107" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="108" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="109" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="110" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="111" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="112" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="113" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="114" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="115" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="116" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="117" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="118" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="119" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="120" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="121" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="122" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="123" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="124" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="125" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="126" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="127" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="128" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="129" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="130" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="131" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="132" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="133" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="134" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="135" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="136" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="137" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="138" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="139" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="140" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="141" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="142" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="143" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Path" type="corner" tile="159">
   <wangcolor name="Path" color="#cfa86c" tile="159" probability="1"/>
   <wangtile tileid="144" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="145" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="146" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="147" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="148" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="149" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="150" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="151" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="152" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="153" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="154" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="155" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="156" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="157" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="158" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="159" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="160" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="161" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="162" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="163" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="164" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="165" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="166" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="167" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="168" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="169" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="170" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="171" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="172" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="173" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="174" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="175" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="176" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="177" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="178" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="179" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="180" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="181" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="182" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="183" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="184" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="185" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="186" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="187" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="188" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="189" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="190" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="191" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Cobbles" type="corner" tile="207">
   <wangcolor name="Cobbles" color="#aa9f94" tile="207" probability="1"/>
   <wangtile tileid="192" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="193" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="194" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="195" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="196" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="197" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="198" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="199" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="200" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="201" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="202" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="203" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="204" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="205" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="206" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="207" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="208" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="209" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="210" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="211" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="212" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="213" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="214" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="215" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="216" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="217" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="218" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="219" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="220" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="221" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="222" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="223" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="224" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="225" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="226" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="227" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="228" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="229" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="230" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="231" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="232" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="233" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="234" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="235" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="236" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="237" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="238" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="239" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Soil" type="corner" tile="255">
   <wangcolor name="Soil" color="#7a5240" tile="255" probability="1"/>
   <wangtile tileid="240" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="241" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="242" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="243" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="244" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="245" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="246" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="247" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="248" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="249" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="250" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="251" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="252" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="253" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="254" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="255" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="256" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="257" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="258" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="259" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="260" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="261" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="262" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="263" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="264" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="265" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="266" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="267" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="268" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="269" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="270" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="271" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="272" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="273" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="274" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="275" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="276" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="277" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="278" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="279" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="280" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="281" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="282" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="283" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="284" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="285" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="286" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="287" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Undergrowth" type="corner" tile="303">
   <wangcolor name="Undergrowth" color="#1c4c42" tile="303" probability="1"/>
   <wangtile tileid="288" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="289" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="290" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="291" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="292" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="293" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="294" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="295" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="296" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="297" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="298" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="299" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="300" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="301" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="302" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="303" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="304" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="305" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="306" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="307" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="308" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="309" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="310" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="311" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="312" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="313" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="314" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="315" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="316" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="317" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="318" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="319" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="320" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="321" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="322" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="323" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="324" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="325" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="326" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="327" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="328" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="329" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="330" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="331" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="332" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="333" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="334" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="335" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Cliff face" type="corner" tile="351">
   <wangcolor name="Cliff face" color="#987a6a" tile="351" probability="1"/>
   <wangtile tileid="336" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="337" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="338" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="339" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="340" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="341" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="342" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="343" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="344" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="345" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="346" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="347" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="348" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="349" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="350" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="351" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="352" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="353" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="354" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="355" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="356" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="357" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="358" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="359" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="360" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="361" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="362" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="363" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="364" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="365" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="366" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="367" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="368" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="369" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="370" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="371" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="372" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="373" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="374" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="375" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="376" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="377" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="378" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="379" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="380" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="381" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="382" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="383" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Cliff top" type="corner" tile="399">
   <wangcolor name="Cliff top" color="#7fbb59" tile="399" probability="1"/>
   <wangtile tileid="384" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="385" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="386" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="387" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="388" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="389" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="390" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="391" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="392" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="393" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="394" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="395" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="396" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="397" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="398" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="399" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="400" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="401" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="402" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="403" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="404" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="405" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="406" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="407" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="408" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="409" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="410" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="411" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="412" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="413" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="414" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="415" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="416" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="417" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="418" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="419" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="420" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="421" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="422" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="423" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="424" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="425" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="426" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="427" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="428" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="429" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="430" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="431" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Water" type="corner" tile="447">
   <wangcolor name="Water" color="#3d8cc4" tile="447" probability="1"/>
   <wangtile tileid="432" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="433" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="434" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="435" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="436" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="437" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="438" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="439" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="440" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="441" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="442" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="443" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="444" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="445" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="446" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="447" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="448" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="449" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="450" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="451" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="452" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="453" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="454" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="455" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="456" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="457" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="458" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="459" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="460" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="461" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="462" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="463" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="464" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="465" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="466" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="467" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="468" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="469" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="470" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="471" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="472" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="473" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="474" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="475" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="476" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="477" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="478" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="479" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Deeps" type="corner" tile="639">
   <wangcolor name="Deeps" color="#23407a" tile="639" probability="1"/>
   <wangtile tileid="624" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="625" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="626" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="627" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="628" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="629" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="630" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="631" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="632" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="633" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="634" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="635" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="636" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="637" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="638" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="639" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="640" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="641" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="642" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="643" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="644" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="645" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="646" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="647" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="648" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="649" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="650" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="651" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="652" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="653" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="654" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="655" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="656" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="657" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="658" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="659" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="660" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="661" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="662" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="663" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="664" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="665" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="666" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="667" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="668" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="669" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="670" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="671" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
 </wangsets>
</tileset>
