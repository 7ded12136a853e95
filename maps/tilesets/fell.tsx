<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="fell" tilewidth="16" tileheight="16" tilecount="1488" columns="16">
 <image source="../../public/art/tiles/fell.png" width="256" height="1488"/>
 <tile id="240">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="241">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="242">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="243">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="244">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="245">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="246">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="247">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="248">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="249">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="250">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="251">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="252">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="253">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="254">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="255">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="256">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="257">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="258">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="259">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="260">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="261">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="262">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="263">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="264">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="265">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="266">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="267">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="268">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="269">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="270">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="271">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="272">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="273">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="274">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="275">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="276">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="277">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="278">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="279">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="280">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="281">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="282">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="283">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="284">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="285">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="286">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="287">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="336">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="337">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="338">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="339">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="340">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="341">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="342">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="343">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="344">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="345">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="346">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="347">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="348">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="349">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="350">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="351">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="352">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="353">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="354">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="355">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="356">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="357">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="358">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="359">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="360">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="361">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="362">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="363">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="364">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="365">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="366">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="367">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="368">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="369">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="370">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="371">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="372">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="373">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="374">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="375">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="376">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="377">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="378">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="379">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="380">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="381">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="382">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="383">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="384">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="385">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="386">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="387">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="388">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="389">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="390">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="391">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="392">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="393">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="394">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="395">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="396">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="397">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="398">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="399">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="400">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="401">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="402">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="403">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="404">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="405">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="406">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="407">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="408">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="409">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="410">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="411">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="412">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="413">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="414">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="415">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="416">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="417">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="418">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="419">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="420">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="421">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="422">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="423">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="424">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="425">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="426">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="427">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="428">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="429">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="430">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="431">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="432">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="433">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="434">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="435">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="436">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="437">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="438">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="439">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="440">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="441">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="442">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="443">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="444">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="445">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="446">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="447">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="448">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="449">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="450">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="451">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="452">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="453">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="454">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="455">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="456">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="457">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="458">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="459">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="460">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="461">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="462">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="463">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="464">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="465">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="466">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="467">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="468">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="469">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="470">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="471">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="472">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="473">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="474">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="475">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="476">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="477">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="478">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="479">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="480">
  <properties>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="481">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="482">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="483">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="484">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="485">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="486">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="487">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="488">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="489">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="490">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="491">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="492">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="493">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="494">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="495">
  <properties>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="496">
  <properties>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="497">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="498">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="499">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="500">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="501">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="502">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="503">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="504">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="505">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="506">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="507">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="508">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="509">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="510">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="511">
  <properties>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="512">
  <properties>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="513">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="514">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="515">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="516">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="517">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="518">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="519">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="520">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="521">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="522">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="523">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="524">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="525">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="526">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="527">
  <properties>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="528">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="529">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="530">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="531">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="532">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="533">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="534">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="535">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="536">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="537">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="538">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="539">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="540">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="541">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="542">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="543">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="544">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="545">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="546">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="547">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="548">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="549">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="550">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="551">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="552">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="553">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="554">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="555">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="556">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="557">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="558">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="559">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="560">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="561">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="562">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="563">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="564">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="565">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="566">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="567">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="568">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="569">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="570">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="571">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="572">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="573">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="574">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="575">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="576">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="577">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="578">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="579">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="580">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="581">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="582">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="583">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="584">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="585">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="586">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="587">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="588">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="589">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="590">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="591">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="592">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="593">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="594">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="595">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="596">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="597">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="598">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="599">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="600">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="601">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="602">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="603">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="604">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="605">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="606">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="607">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="608">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="609">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="610">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="611">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="612">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="613">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="614">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="615">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="616">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="617">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="618">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="619">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="620">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="621">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="622">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="623">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="624">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="625">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="626">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="627">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="628">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="629">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="630">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="631">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="632">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="633">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="634">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="635">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="636">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="637">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="638">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="639">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="640">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="641">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="642">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="643">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="644">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="645">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="646">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="647">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="648">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="649">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="650">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="651">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="652">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="653">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="654">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="655">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="656">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="657">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="658">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="659">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="660">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="661">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="662">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="663">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="664">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="665">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="666">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="667">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="668">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="669">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="670">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="671">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="672">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="673">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="674">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="675">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="676">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="677">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="678">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="679">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="680">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="681">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="682">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="683">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="684">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="685">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="686">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="687">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="688">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="689">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="690">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="691">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="692">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="693">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="694">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="695">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="696">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="697">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="698">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="699">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="700">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="701">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="702">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="703">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="704">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="705">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="706">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="707">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="708">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="709">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="710">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="711">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="712">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="713">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="714">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="715">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="716">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="717">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="718">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="719">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="720">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="723">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="725">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="726">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="727">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="729">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="730">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="731">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="732">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="733">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="734">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="735">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="736">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="739">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="741">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="742">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="743">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="745">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="746">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="747">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="748">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="749">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="750">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="751">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="752">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="755">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="757">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="758">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="759">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="761">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="762">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="763">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="764">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="765">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="766">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="767">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="864">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="864" duration="340"/>
   <frame tileid="912" duration="340"/>
   <frame tileid="960" duration="340"/>
   <frame tileid="1008" duration="340"/>
  </animation>
 </tile>
 <tile id="865">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="865" duration="340"/>
   <frame tileid="913" duration="340"/>
   <frame tileid="961" duration="340"/>
   <frame tileid="1009" duration="340"/>
  </animation>
 </tile>
 <tile id="866">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="866" duration="340"/>
   <frame tileid="914" duration="340"/>
   <frame tileid="962" duration="340"/>
   <frame tileid="1010" duration="340"/>
  </animation>
 </tile>
 <tile id="867">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="867" duration="340"/>
   <frame tileid="915" duration="340"/>
   <frame tileid="963" duration="340"/>
   <frame tileid="1011" duration="340"/>
  </animation>
 </tile>
 <tile id="868">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="868" duration="340"/>
   <frame tileid="916" duration="340"/>
   <frame tileid="964" duration="340"/>
   <frame tileid="1012" duration="340"/>
  </animation>
 </tile>
 <tile id="869">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 8,16 0,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="869" duration="340"/>
   <frame tileid="917" duration="340"/>
   <frame tileid="965" duration="340"/>
   <frame tileid="1013" duration="340"/>
  </animation>
 </tile>
 <tile id="870">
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
   <frame tileid="870" duration="340"/>
   <frame tileid="918" duration="340"/>
   <frame tileid="966" duration="340"/>
   <frame tileid="1014" duration="340"/>
  </animation>
 </tile>
 <tile id="871">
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
   <frame tileid="871" duration="340"/>
   <frame tileid="919" duration="340"/>
   <frame tileid="967" duration="340"/>
   <frame tileid="1015" duration="340"/>
  </animation>
 </tile>
 <tile id="872">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="872" duration="340"/>
   <frame tileid="920" duration="340"/>
   <frame tileid="968" duration="340"/>
   <frame tileid="1016" duration="340"/>
  </animation>
 </tile>
 <tile id="873">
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
   <frame tileid="873" duration="340"/>
   <frame tileid="921" duration="340"/>
   <frame tileid="969" duration="340"/>
   <frame tileid="1017" duration="340"/>
  </animation>
 </tile>
 <tile id="874">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 8,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="874" duration="340"/>
   <frame tileid="922" duration="340"/>
   <frame tileid="970" duration="340"/>
   <frame tileid="1018" duration="340"/>
  </animation>
 </tile>
 <tile id="875">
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
   <frame tileid="875" duration="340"/>
   <frame tileid="923" duration="340"/>
   <frame tileid="971" duration="340"/>
   <frame tileid="1019" duration="340"/>
  </animation>
 </tile>
 <tile id="876">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="876" duration="340"/>
   <frame tileid="924" duration="340"/>
   <frame tileid="972" duration="340"/>
   <frame tileid="1020" duration="340"/>
  </animation>
 </tile>
 <tile id="877">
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
   <frame tileid="877" duration="340"/>
   <frame tileid="925" duration="340"/>
   <frame tileid="973" duration="340"/>
   <frame tileid="1021" duration="340"/>
  </animation>
 </tile>
 <tile id="878">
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
   <frame tileid="878" duration="340"/>
   <frame tileid="926" duration="340"/>
   <frame tileid="974" duration="340"/>
   <frame tileid="1022" duration="340"/>
  </animation>
 </tile>
 <tile id="879">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="879" duration="340"/>
   <frame tileid="927" duration="340"/>
   <frame tileid="975" duration="340"/>
   <frame tileid="1023" duration="340"/>
  </animation>
 </tile>
 <tile id="880">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="880" duration="340"/>
   <frame tileid="928" duration="340"/>
   <frame tileid="976" duration="340"/>
   <frame tileid="1024" duration="340"/>
  </animation>
 </tile>
 <tile id="881">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="881" duration="340"/>
   <frame tileid="929" duration="340"/>
   <frame tileid="977" duration="340"/>
   <frame tileid="1025" duration="340"/>
  </animation>
 </tile>
 <tile id="882">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="882" duration="340"/>
   <frame tileid="930" duration="340"/>
   <frame tileid="978" duration="340"/>
   <frame tileid="1026" duration="340"/>
  </animation>
 </tile>
 <tile id="883">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="883" duration="340"/>
   <frame tileid="931" duration="340"/>
   <frame tileid="979" duration="340"/>
   <frame tileid="1027" duration="340"/>
  </animation>
 </tile>
 <tile id="884">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="884" duration="340"/>
   <frame tileid="932" duration="340"/>
   <frame tileid="980" duration="340"/>
   <frame tileid="1028" duration="340"/>
  </animation>
 </tile>
 <tile id="885">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 8,16 0,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="885" duration="340"/>
   <frame tileid="933" duration="340"/>
   <frame tileid="981" duration="340"/>
   <frame tileid="1029" duration="340"/>
  </animation>
 </tile>
 <tile id="886">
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
   <frame tileid="886" duration="340"/>
   <frame tileid="934" duration="340"/>
   <frame tileid="982" duration="340"/>
   <frame tileid="1030" duration="340"/>
  </animation>
 </tile>
 <tile id="887">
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
   <frame tileid="887" duration="340"/>
   <frame tileid="935" duration="340"/>
   <frame tileid="983" duration="340"/>
   <frame tileid="1031" duration="340"/>
  </animation>
 </tile>
 <tile id="888">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="888" duration="340"/>
   <frame tileid="936" duration="340"/>
   <frame tileid="984" duration="340"/>
   <frame tileid="1032" duration="340"/>
  </animation>
 </tile>
 <tile id="889">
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
   <frame tileid="889" duration="340"/>
   <frame tileid="937" duration="340"/>
   <frame tileid="985" duration="340"/>
   <frame tileid="1033" duration="340"/>
  </animation>
 </tile>
 <tile id="890">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 8,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="890" duration="340"/>
   <frame tileid="938" duration="340"/>
   <frame tileid="986" duration="340"/>
   <frame tileid="1034" duration="340"/>
  </animation>
 </tile>
 <tile id="891">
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
   <frame tileid="891" duration="340"/>
   <frame tileid="939" duration="340"/>
   <frame tileid="987" duration="340"/>
   <frame tileid="1035" duration="340"/>
  </animation>
 </tile>
 <tile id="892">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="892" duration="340"/>
   <frame tileid="940" duration="340"/>
   <frame tileid="988" duration="340"/>
   <frame tileid="1036" duration="340"/>
  </animation>
 </tile>
 <tile id="893">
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
   <frame tileid="893" duration="340"/>
   <frame tileid="941" duration="340"/>
   <frame tileid="989" duration="340"/>
   <frame tileid="1037" duration="340"/>
  </animation>
 </tile>
 <tile id="894">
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
   <frame tileid="894" duration="340"/>
   <frame tileid="942" duration="340"/>
   <frame tileid="990" duration="340"/>
   <frame tileid="1038" duration="340"/>
  </animation>
 </tile>
 <tile id="895">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="895" duration="340"/>
   <frame tileid="943" duration="340"/>
   <frame tileid="991" duration="340"/>
   <frame tileid="1039" duration="340"/>
  </animation>
 </tile>
 <tile id="896">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="896" duration="340"/>
   <frame tileid="944" duration="340"/>
   <frame tileid="992" duration="340"/>
   <frame tileid="1040" duration="340"/>
  </animation>
 </tile>
 <tile id="897">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="897" duration="340"/>
   <frame tileid="945" duration="340"/>
   <frame tileid="993" duration="340"/>
   <frame tileid="1041" duration="340"/>
  </animation>
 </tile>
 <tile id="898">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="898" duration="340"/>
   <frame tileid="946" duration="340"/>
   <frame tileid="994" duration="340"/>
   <frame tileid="1042" duration="340"/>
  </animation>
 </tile>
 <tile id="899">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="899" duration="340"/>
   <frame tileid="947" duration="340"/>
   <frame tileid="995" duration="340"/>
   <frame tileid="1043" duration="340"/>
  </animation>
 </tile>
 <tile id="900">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="900" duration="340"/>
   <frame tileid="948" duration="340"/>
   <frame tileid="996" duration="340"/>
   <frame tileid="1044" duration="340"/>
  </animation>
 </tile>
 <tile id="901">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 8,16 0,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="901" duration="340"/>
   <frame tileid="949" duration="340"/>
   <frame tileid="997" duration="340"/>
   <frame tileid="1045" duration="340"/>
  </animation>
 </tile>
 <tile id="902">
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
   <frame tileid="902" duration="340"/>
   <frame tileid="950" duration="340"/>
   <frame tileid="998" duration="340"/>
   <frame tileid="1046" duration="340"/>
  </animation>
 </tile>
 <tile id="903">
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
   <frame tileid="903" duration="340"/>
   <frame tileid="951" duration="340"/>
   <frame tileid="999" duration="340"/>
   <frame tileid="1047" duration="340"/>
  </animation>
 </tile>
 <tile id="904">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="904" duration="340"/>
   <frame tileid="952" duration="340"/>
   <frame tileid="1000" duration="340"/>
   <frame tileid="1048" duration="340"/>
  </animation>
 </tile>
 <tile id="905">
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
   <frame tileid="905" duration="340"/>
   <frame tileid="953" duration="340"/>
   <frame tileid="1001" duration="340"/>
   <frame tileid="1049" duration="340"/>
  </animation>
 </tile>
 <tile id="906">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 8,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="906" duration="340"/>
   <frame tileid="954" duration="340"/>
   <frame tileid="1002" duration="340"/>
   <frame tileid="1050" duration="340"/>
  </animation>
 </tile>
 <tile id="907">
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
   <frame tileid="907" duration="340"/>
   <frame tileid="955" duration="340"/>
   <frame tileid="1003" duration="340"/>
   <frame tileid="1051" duration="340"/>
  </animation>
 </tile>
 <tile id="908">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="908" duration="340"/>
   <frame tileid="956" duration="340"/>
   <frame tileid="1004" duration="340"/>
   <frame tileid="1052" duration="340"/>
  </animation>
 </tile>
 <tile id="909">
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
   <frame tileid="909" duration="340"/>
   <frame tileid="957" duration="340"/>
   <frame tileid="1005" duration="340"/>
   <frame tileid="1053" duration="340"/>
  </animation>
 </tile>
 <tile id="910">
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
   <frame tileid="910" duration="340"/>
   <frame tileid="958" duration="340"/>
   <frame tileid="1006" duration="340"/>
   <frame tileid="1054" duration="340"/>
  </animation>
 </tile>
 <tile id="911">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="911" duration="340"/>
   <frame tileid="959" duration="340"/>
   <frame tileid="1007" duration="340"/>
   <frame tileid="1055" duration="340"/>
  </animation>
 </tile>
 <tile id="1056">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1056" duration="340"/>
   <frame tileid="1104" duration="340"/>
   <frame tileid="1152" duration="340"/>
   <frame tileid="1200" duration="340"/>
  </animation>
 </tile>
 <tile id="1057">
  <animation>
   <frame tileid="1057" duration="340"/>
   <frame tileid="1105" duration="340"/>
   <frame tileid="1153" duration="340"/>
   <frame tileid="1201" duration="340"/>
  </animation>
 </tile>
 <tile id="1058">
  <animation>
   <frame tileid="1058" duration="340"/>
   <frame tileid="1106" duration="340"/>
   <frame tileid="1154" duration="340"/>
   <frame tileid="1202" duration="340"/>
  </animation>
 </tile>
 <tile id="1059">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1059" duration="340"/>
   <frame tileid="1107" duration="340"/>
   <frame tileid="1155" duration="340"/>
   <frame tileid="1203" duration="340"/>
  </animation>
 </tile>
 <tile id="1060">
  <animation>
   <frame tileid="1060" duration="340"/>
   <frame tileid="1108" duration="340"/>
   <frame tileid="1156" duration="340"/>
   <frame tileid="1204" duration="340"/>
  </animation>
 </tile>
 <tile id="1061">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1061" duration="340"/>
   <frame tileid="1109" duration="340"/>
   <frame tileid="1157" duration="340"/>
   <frame tileid="1205" duration="340"/>
  </animation>
 </tile>
 <tile id="1062">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1062" duration="340"/>
   <frame tileid="1110" duration="340"/>
   <frame tileid="1158" duration="340"/>
   <frame tileid="1206" duration="340"/>
  </animation>
 </tile>
 <tile id="1063">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1063" duration="340"/>
   <frame tileid="1111" duration="340"/>
   <frame tileid="1159" duration="340"/>
   <frame tileid="1207" duration="340"/>
  </animation>
 </tile>
 <tile id="1064">
  <animation>
   <frame tileid="1064" duration="340"/>
   <frame tileid="1112" duration="340"/>
   <frame tileid="1160" duration="340"/>
   <frame tileid="1208" duration="340"/>
  </animation>
 </tile>
 <tile id="1065">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1065" duration="340"/>
   <frame tileid="1113" duration="340"/>
   <frame tileid="1161" duration="340"/>
   <frame tileid="1209" duration="340"/>
  </animation>
 </tile>
 <tile id="1066">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1066" duration="340"/>
   <frame tileid="1114" duration="340"/>
   <frame tileid="1162" duration="340"/>
   <frame tileid="1210" duration="340"/>
  </animation>
 </tile>
 <tile id="1067">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1067" duration="340"/>
   <frame tileid="1115" duration="340"/>
   <frame tileid="1163" duration="340"/>
   <frame tileid="1211" duration="340"/>
  </animation>
 </tile>
 <tile id="1068">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1068" duration="340"/>
   <frame tileid="1116" duration="340"/>
   <frame tileid="1164" duration="340"/>
   <frame tileid="1212" duration="340"/>
  </animation>
 </tile>
 <tile id="1069">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1069" duration="340"/>
   <frame tileid="1117" duration="340"/>
   <frame tileid="1165" duration="340"/>
   <frame tileid="1213" duration="340"/>
  </animation>
 </tile>
 <tile id="1070">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1070" duration="340"/>
   <frame tileid="1118" duration="340"/>
   <frame tileid="1166" duration="340"/>
   <frame tileid="1214" duration="340"/>
  </animation>
 </tile>
 <tile id="1071">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1071" duration="340"/>
   <frame tileid="1119" duration="340"/>
   <frame tileid="1167" duration="340"/>
   <frame tileid="1215" duration="340"/>
  </animation>
 </tile>
 <tile id="1072">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1072" duration="340"/>
   <frame tileid="1120" duration="340"/>
   <frame tileid="1168" duration="340"/>
   <frame tileid="1216" duration="340"/>
  </animation>
 </tile>
 <tile id="1073">
  <animation>
   <frame tileid="1073" duration="340"/>
   <frame tileid="1121" duration="340"/>
   <frame tileid="1169" duration="340"/>
   <frame tileid="1217" duration="340"/>
  </animation>
 </tile>
 <tile id="1074">
  <animation>
   <frame tileid="1074" duration="340"/>
   <frame tileid="1122" duration="340"/>
   <frame tileid="1170" duration="340"/>
   <frame tileid="1218" duration="340"/>
  </animation>
 </tile>
 <tile id="1075">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1075" duration="340"/>
   <frame tileid="1123" duration="340"/>
   <frame tileid="1171" duration="340"/>
   <frame tileid="1219" duration="340"/>
  </animation>
 </tile>
 <tile id="1076">
  <animation>
   <frame tileid="1076" duration="340"/>
   <frame tileid="1124" duration="340"/>
   <frame tileid="1172" duration="340"/>
   <frame tileid="1220" duration="340"/>
  </animation>
 </tile>
 <tile id="1077">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1077" duration="340"/>
   <frame tileid="1125" duration="340"/>
   <frame tileid="1173" duration="340"/>
   <frame tileid="1221" duration="340"/>
  </animation>
 </tile>
 <tile id="1078">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1078" duration="340"/>
   <frame tileid="1126" duration="340"/>
   <frame tileid="1174" duration="340"/>
   <frame tileid="1222" duration="340"/>
  </animation>
 </tile>
 <tile id="1079">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1079" duration="340"/>
   <frame tileid="1127" duration="340"/>
   <frame tileid="1175" duration="340"/>
   <frame tileid="1223" duration="340"/>
  </animation>
 </tile>
 <tile id="1080">
  <animation>
   <frame tileid="1080" duration="340"/>
   <frame tileid="1128" duration="340"/>
   <frame tileid="1176" duration="340"/>
   <frame tileid="1224" duration="340"/>
  </animation>
 </tile>
 <tile id="1081">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1081" duration="340"/>
   <frame tileid="1129" duration="340"/>
   <frame tileid="1177" duration="340"/>
   <frame tileid="1225" duration="340"/>
  </animation>
 </tile>
 <tile id="1082">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1082" duration="340"/>
   <frame tileid="1130" duration="340"/>
   <frame tileid="1178" duration="340"/>
   <frame tileid="1226" duration="340"/>
  </animation>
 </tile>
 <tile id="1083">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1083" duration="340"/>
   <frame tileid="1131" duration="340"/>
   <frame tileid="1179" duration="340"/>
   <frame tileid="1227" duration="340"/>
  </animation>
 </tile>
 <tile id="1084">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1084" duration="340"/>
   <frame tileid="1132" duration="340"/>
   <frame tileid="1180" duration="340"/>
   <frame tileid="1228" duration="340"/>
  </animation>
 </tile>
 <tile id="1085">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1085" duration="340"/>
   <frame tileid="1133" duration="340"/>
   <frame tileid="1181" duration="340"/>
   <frame tileid="1229" duration="340"/>
  </animation>
 </tile>
 <tile id="1086">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1086" duration="340"/>
   <frame tileid="1134" duration="340"/>
   <frame tileid="1182" duration="340"/>
   <frame tileid="1230" duration="340"/>
  </animation>
 </tile>
 <tile id="1087">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1087" duration="340"/>
   <frame tileid="1135" duration="340"/>
   <frame tileid="1183" duration="340"/>
   <frame tileid="1231" duration="340"/>
  </animation>
 </tile>
 <tile id="1088">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1088" duration="340"/>
   <frame tileid="1136" duration="340"/>
   <frame tileid="1184" duration="340"/>
   <frame tileid="1232" duration="340"/>
  </animation>
 </tile>
 <tile id="1089">
  <animation>
   <frame tileid="1089" duration="340"/>
   <frame tileid="1137" duration="340"/>
   <frame tileid="1185" duration="340"/>
   <frame tileid="1233" duration="340"/>
  </animation>
 </tile>
 <tile id="1090">
  <animation>
   <frame tileid="1090" duration="340"/>
   <frame tileid="1138" duration="340"/>
   <frame tileid="1186" duration="340"/>
   <frame tileid="1234" duration="340"/>
  </animation>
 </tile>
 <tile id="1091">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1091" duration="340"/>
   <frame tileid="1139" duration="340"/>
   <frame tileid="1187" duration="340"/>
   <frame tileid="1235" duration="340"/>
  </animation>
 </tile>
 <tile id="1092">
  <animation>
   <frame tileid="1092" duration="340"/>
   <frame tileid="1140" duration="340"/>
   <frame tileid="1188" duration="340"/>
   <frame tileid="1236" duration="340"/>
  </animation>
 </tile>
 <tile id="1093">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1093" duration="340"/>
   <frame tileid="1141" duration="340"/>
   <frame tileid="1189" duration="340"/>
   <frame tileid="1237" duration="340"/>
  </animation>
 </tile>
 <tile id="1094">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1094" duration="340"/>
   <frame tileid="1142" duration="340"/>
   <frame tileid="1190" duration="340"/>
   <frame tileid="1238" duration="340"/>
  </animation>
 </tile>
 <tile id="1095">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1095" duration="340"/>
   <frame tileid="1143" duration="340"/>
   <frame tileid="1191" duration="340"/>
   <frame tileid="1239" duration="340"/>
  </animation>
 </tile>
 <tile id="1096">
  <animation>
   <frame tileid="1096" duration="340"/>
   <frame tileid="1144" duration="340"/>
   <frame tileid="1192" duration="340"/>
   <frame tileid="1240" duration="340"/>
  </animation>
 </tile>
 <tile id="1097">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1097" duration="340"/>
   <frame tileid="1145" duration="340"/>
   <frame tileid="1193" duration="340"/>
   <frame tileid="1241" duration="340"/>
  </animation>
 </tile>
 <tile id="1098">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1098" duration="340"/>
   <frame tileid="1146" duration="340"/>
   <frame tileid="1194" duration="340"/>
   <frame tileid="1242" duration="340"/>
  </animation>
 </tile>
 <tile id="1099">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1099" duration="340"/>
   <frame tileid="1147" duration="340"/>
   <frame tileid="1195" duration="340"/>
   <frame tileid="1243" duration="340"/>
  </animation>
 </tile>
 <tile id="1100">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1100" duration="340"/>
   <frame tileid="1148" duration="340"/>
   <frame tileid="1196" duration="340"/>
   <frame tileid="1244" duration="340"/>
  </animation>
 </tile>
 <tile id="1101">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1101" duration="340"/>
   <frame tileid="1149" duration="340"/>
   <frame tileid="1197" duration="340"/>
   <frame tileid="1245" duration="340"/>
  </animation>
 </tile>
 <tile id="1102">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1102" duration="340"/>
   <frame tileid="1150" duration="340"/>
   <frame tileid="1198" duration="340"/>
   <frame tileid="1246" duration="340"/>
  </animation>
 </tile>
 <tile id="1103">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="1103" duration="340"/>
   <frame tileid="1151" duration="340"/>
   <frame tileid="1199" duration="340"/>
   <frame tileid="1247" duration="340"/>
  </animation>
 </tile>
 <tile id="1248">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="1249">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1250">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1251">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1252">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1253">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1254">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1255">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1256">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1257">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1258">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1259">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1260">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1261">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1262">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1263">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="1264">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <animation>
   <frame tileid="1264" duration="520"/>
   <frame tileid="1312" duration="520"/>
   <frame tileid="1360" duration="520"/>
   <frame tileid="1408" duration="520"/>
  </animation>
 </tile>
 <tile id="1265">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1266">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1267">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1268">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1269">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1270">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1271">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1272">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1273">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1274">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1275">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1276">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1277">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1278">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1279">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="1280">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <animation>
   <frame tileid="1280" duration="520"/>
   <frame tileid="1328" duration="520"/>
   <frame tileid="1376" duration="520"/>
   <frame tileid="1424" duration="520"/>
  </animation>
 </tile>
 <tile id="1281">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1282">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1283">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1284">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1285">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1286">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1287">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1288">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1289">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1290">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1291">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1292">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1293">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1294">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1295">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
 </tile>
 <wangsets>
  <wangset name="Snow" type="corner" tile="15">
   <wangcolor name="Snow" color="#c1d1e6" tile="15" probability="1"/>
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
  <wangset name="Drift" type="corner" tile="63">
   <wangcolor name="Drift" color="#e9f0f4" tile="63" probability="1"/>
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
  <wangset name="Hollow" type="corner" tile="111">
   <wangcolor name="Hollow" color="#97abd0" tile="111" probability="1"/>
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
  <wangset name="Moor" type="corner" tile="159">
   <wangcolor name="Moor" color="#858a64" tile="159" probability="1"/>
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
  <wangset name="Trail" type="corner" tile="207">
   <wangcolor name="Trail" color="#afaabb" tile="207" probability="1"/>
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
  <wangset name="Scree" type="corner" tile="255">
   <wangcolor name="Scree" color="#7885a9" tile="255" probability="1"/>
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
  <wangset name="Paving" type="corner" tile="303">
   <wangcolor name="Paving" color="#aaa6b6" tile="303" probability="1"/>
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
  <wangset name="Tussocks" type="corner" tile="351">
   <wangcolor name="Tussocks" color="#dcb356" tile="351" probability="1"/>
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
  <wangset name="Thicket" type="corner" tile="399">
   <wangcolor name="Thicket" color="#1f5448" tile="399" probability="1"/>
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
  <wangset name="Cliff face" type="corner" tile="447">
   <wangcolor name="Cliff face" color="#414b73" tile="447" probability="1"/>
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
  <wangset name="Cornice" type="corner" tile="495">
   <wangcolor name="Cornice" color="#c2bec6" tile="495" probability="1"/>
   <wangtile tileid="480" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="481" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="482" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="483" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="484" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="485" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="486" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="487" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="488" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="489" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="490" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="491" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="492" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="493" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="494" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="495" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="496" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="497" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="498" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="499" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="500" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="501" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="502" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="503" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="504" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="505" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="506" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="507" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="508" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="509" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="510" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="511" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="512" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="513" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="514" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="515" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="516" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="517" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="518" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="519" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="520" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="521" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="522" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="523" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="524" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="525" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="526" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="527" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Ledge" type="corner" tile="543">
   <wangcolor name="Ledge" color="#c2bec6" tile="543" probability="1"/>
   <wangtile tileid="528" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="529" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="530" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="531" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="532" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="533" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="534" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="535" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="536" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="537" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="538" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="539" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="540" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="541" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="542" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="543" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="544" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="545" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="546" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="547" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="548" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="549" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="550" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="551" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="552" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="553" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="554" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="555" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="556" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="557" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="558" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="559" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="560" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="561" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="562" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="563" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="564" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="565" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="566" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="567" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="568" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="569" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="570" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="571" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="572" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="573" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="574" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="575" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="High ledge" type="corner" tile="591">
   <wangcolor name="High ledge" color="#c2bec6" tile="591" probability="1"/>
   <wangtile tileid="576" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="577" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="578" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="579" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="580" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="581" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="582" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="583" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="584" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="585" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="586" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="587" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="588" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="589" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="590" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="591" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="592" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="593" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="594" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="595" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="596" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="597" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="598" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="599" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="600" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="601" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="602" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="603" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="604" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="605" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="606" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="607" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="608" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="609" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="610" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="611" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="612" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="613" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="614" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="615" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="616" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="617" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="618" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="619" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="620" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="621" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="622" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="623" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Terrace" type="corner" tile="639">
   <wangcolor name="Terrace" color="#c2bec6" tile="639" probability="1"/>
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
  <wangset name="High terrace" type="corner" tile="687">
   <wangcolor name="High terrace" color="#c2bec6" tile="687" probability="1"/>
   <wangtile tileid="672" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="673" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="674" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="675" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="676" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="677" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="678" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="679" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="680" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="681" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="682" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="683" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="684" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="685" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="686" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="687" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="688" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="689" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="690" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="691" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="692" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="693" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="694" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="695" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="696" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="697" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="698" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="699" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="700" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="701" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="702" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="703" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="704" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="705" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="706" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="707" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="708" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="709" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="710" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="711" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="712" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="713" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="714" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="715" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="716" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="717" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="718" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="719" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Floe" type="corner" tile="735">
   <wangcolor name="Floe" color="#96cde1" tile="735" probability="1"/>
   <wangtile tileid="720" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="721" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="722" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="723" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="724" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="725" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="726" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="727" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="728" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="729" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="730" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="731" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="732" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="733" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="734" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="735" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="736" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="737" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="738" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="739" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="740" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="741" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="742" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="743" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="744" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="745" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="746" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="747" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="748" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="749" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="750" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="751" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="752" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="753" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="754" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="755" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="756" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="757" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="758" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="759" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="760" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="761" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="762" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="763" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="764" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="765" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="766" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="767" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Low cloud" type="corner" tile="783">
   <wangcolor name="Low cloud" color="#c2bec6" tile="783" probability="1"/>
   <wangtile tileid="768" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="769" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="770" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="771" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="772" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="773" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="774" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="775" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="776" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="777" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="778" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="779" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="780" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="781" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="782" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="783" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="784" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="785" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="786" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="787" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="788" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="789" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="790" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="791" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="792" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="793" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="794" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="795" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="796" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="797" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="798" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="799" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="800" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="801" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="802" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="803" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="804" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="805" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="806" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="807" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="808" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="809" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="810" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="811" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="812" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="813" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="814" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="815" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="High cloud" type="corner" tile="831">
   <wangcolor name="High cloud" color="#c2bec6" tile="831" probability="1"/>
   <wangtile tileid="816" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="817" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="818" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="819" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="820" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="821" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="822" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="823" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="824" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="825" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="826" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="827" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="828" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="829" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="830" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="831" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="832" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="833" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="834" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="835" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="836" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="837" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="838" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="839" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="840" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="841" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="842" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="843" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="844" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="845" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="846" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="847" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="848" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="849" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="850" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="851" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="852" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="853" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="854" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="855" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="856" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="857" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="858" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="859" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="860" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="861" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="862" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="863" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Tarn" type="corner" tile="879">
   <wangcolor name="Tarn" color="#1e3866" tile="879" probability="1"/>
   <wangtile tileid="864" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="865" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="866" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="867" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="868" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="869" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="870" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="871" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="872" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="873" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="874" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="875" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="876" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="877" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="878" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="879" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="880" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="881" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="882" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="883" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="884" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="885" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="886" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="887" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="888" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="889" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="890" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="891" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="892" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="893" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="894" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="895" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="896" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="897" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="898" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="899" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="900" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="901" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="902" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="903" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="904" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="905" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="906" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="907" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="908" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="909" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="910" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="911" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Slush" type="corner" tile="1071">
   <wangcolor name="Slush" color="#5290ba" tile="1071" probability="1"/>
   <wangtile tileid="1056" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1057" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="1058" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="1059" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="1060" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="1061" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="1062" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="1063" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="1064" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="1065" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="1066" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="1067" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="1068" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="1069" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="1070" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="1071" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1072" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1073" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="1074" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="1075" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="1076" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="1077" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="1078" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="1079" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="1080" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="1081" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="1082" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="1083" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="1084" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="1085" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="1086" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="1087" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1088" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1089" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="1090" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="1091" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="1092" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="1093" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="1094" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="1095" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="1096" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="1097" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="1098" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="1099" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="1100" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="1101" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="1102" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="1103" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Gulf" type="corner" tile="1263">
   <wangcolor name="Gulf" color="#2a3266" tile="1263" probability="1"/>
   <wangtile tileid="1248" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1249" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="1250" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="1251" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="1252" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="1253" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="1254" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="1255" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="1256" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="1257" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="1258" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="1259" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="1260" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="1261" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="1262" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="1263" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1264" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1265" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="1266" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="1267" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="1268" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="1269" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="1270" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="1271" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="1272" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="1273" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="1274" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="1275" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="1276" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="1277" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="1278" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="1279" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1280" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1281" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="1282" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="1283" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="1284" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="1285" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="1286" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="1287" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="1288" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="1289" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="1290" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="1291" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="1292" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="1293" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="1294" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="1295" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Deeps" type="corner" tile="1455">
   <wangcolor name="Deeps" color="#c2bec6" tile="1455" probability="1"/>
   <wangtile tileid="1440" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1441" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="1442" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="1443" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="1444" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="1445" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="1446" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="1447" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="1448" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="1449" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="1450" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="1451" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="1452" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="1453" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="1454" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="1455" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1456" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1457" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="1458" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="1459" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="1460" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="1461" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="1462" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="1463" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="1464" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="1465" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="1466" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="1467" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="1468" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="1469" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="1470" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="1471" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1472" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1473" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="1474" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="1475" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="1476" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="1477" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="1478" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="1479" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="1480" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="1481" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="1482" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="1483" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="1484" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="1485" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="1486" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="1487" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
 </wangsets>
</tileset>
