<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="fen" tilewidth="16" tileheight="16" tilecount="1056" columns="16">
 <image source="../../public/art/tiles/fen.png" width="256" height="1056"/>
 <tile id="288">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="288" duration="320"/>
   <frame tileid="336" duration="320"/>
   <frame tileid="384" duration="320"/>
   <frame tileid="432" duration="320"/>
  </animation>
 </tile>
 <tile id="289">
  <animation>
   <frame tileid="289" duration="320"/>
   <frame tileid="337" duration="320"/>
   <frame tileid="385" duration="320"/>
   <frame tileid="433" duration="320"/>
  </animation>
 </tile>
 <tile id="290">
  <animation>
   <frame tileid="290" duration="320"/>
   <frame tileid="338" duration="320"/>
   <frame tileid="386" duration="320"/>
   <frame tileid="434" duration="320"/>
  </animation>
 </tile>
 <tile id="291">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="291" duration="320"/>
   <frame tileid="339" duration="320"/>
   <frame tileid="387" duration="320"/>
   <frame tileid="435" duration="320"/>
  </animation>
 </tile>
 <tile id="292">
  <animation>
   <frame tileid="292" duration="320"/>
   <frame tileid="340" duration="320"/>
   <frame tileid="388" duration="320"/>
   <frame tileid="436" duration="320"/>
  </animation>
 </tile>
 <tile id="293">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="293" duration="320"/>
   <frame tileid="341" duration="320"/>
   <frame tileid="389" duration="320"/>
   <frame tileid="437" duration="320"/>
  </animation>
 </tile>
 <tile id="294">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="294" duration="320"/>
   <frame tileid="342" duration="320"/>
   <frame tileid="390" duration="320"/>
   <frame tileid="438" duration="320"/>
  </animation>
 </tile>
 <tile id="295">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="295" duration="320"/>
   <frame tileid="343" duration="320"/>
   <frame tileid="391" duration="320"/>
   <frame tileid="439" duration="320"/>
  </animation>
 </tile>
 <tile id="296">
  <animation>
   <frame tileid="296" duration="320"/>
   <frame tileid="344" duration="320"/>
   <frame tileid="392" duration="320"/>
   <frame tileid="440" duration="320"/>
  </animation>
 </tile>
 <tile id="297">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="297" duration="320"/>
   <frame tileid="345" duration="320"/>
   <frame tileid="393" duration="320"/>
   <frame tileid="441" duration="320"/>
  </animation>
 </tile>
 <tile id="298">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="298" duration="320"/>
   <frame tileid="346" duration="320"/>
   <frame tileid="394" duration="320"/>
   <frame tileid="442" duration="320"/>
  </animation>
 </tile>
 <tile id="299">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="299" duration="320"/>
   <frame tileid="347" duration="320"/>
   <frame tileid="395" duration="320"/>
   <frame tileid="443" duration="320"/>
  </animation>
 </tile>
 <tile id="300">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="300" duration="320"/>
   <frame tileid="348" duration="320"/>
   <frame tileid="396" duration="320"/>
   <frame tileid="444" duration="320"/>
  </animation>
 </tile>
 <tile id="301">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="301" duration="320"/>
   <frame tileid="349" duration="320"/>
   <frame tileid="397" duration="320"/>
   <frame tileid="445" duration="320"/>
  </animation>
 </tile>
 <tile id="302">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="302" duration="320"/>
   <frame tileid="350" duration="320"/>
   <frame tileid="398" duration="320"/>
   <frame tileid="446" duration="320"/>
  </animation>
 </tile>
 <tile id="303">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="303" duration="320"/>
   <frame tileid="351" duration="320"/>
   <frame tileid="399" duration="320"/>
   <frame tileid="447" duration="320"/>
  </animation>
 </tile>
 <tile id="304">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="304" duration="320"/>
   <frame tileid="352" duration="320"/>
   <frame tileid="400" duration="320"/>
   <frame tileid="448" duration="320"/>
  </animation>
 </tile>
 <tile id="305">
  <animation>
   <frame tileid="305" duration="320"/>
   <frame tileid="353" duration="320"/>
   <frame tileid="401" duration="320"/>
   <frame tileid="449" duration="320"/>
  </animation>
 </tile>
 <tile id="306">
  <animation>
   <frame tileid="306" duration="320"/>
   <frame tileid="354" duration="320"/>
   <frame tileid="402" duration="320"/>
   <frame tileid="450" duration="320"/>
  </animation>
 </tile>
 <tile id="307">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="307" duration="320"/>
   <frame tileid="355" duration="320"/>
   <frame tileid="403" duration="320"/>
   <frame tileid="451" duration="320"/>
  </animation>
 </tile>
 <tile id="308">
  <animation>
   <frame tileid="308" duration="320"/>
   <frame tileid="356" duration="320"/>
   <frame tileid="404" duration="320"/>
   <frame tileid="452" duration="320"/>
  </animation>
 </tile>
 <tile id="309">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="309" duration="320"/>
   <frame tileid="357" duration="320"/>
   <frame tileid="405" duration="320"/>
   <frame tileid="453" duration="320"/>
  </animation>
 </tile>
 <tile id="310">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="310" duration="320"/>
   <frame tileid="358" duration="320"/>
   <frame tileid="406" duration="320"/>
   <frame tileid="454" duration="320"/>
  </animation>
 </tile>
 <tile id="311">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="311" duration="320"/>
   <frame tileid="359" duration="320"/>
   <frame tileid="407" duration="320"/>
   <frame tileid="455" duration="320"/>
  </animation>
 </tile>
 <tile id="312">
  <animation>
   <frame tileid="312" duration="320"/>
   <frame tileid="360" duration="320"/>
   <frame tileid="408" duration="320"/>
   <frame tileid="456" duration="320"/>
  </animation>
 </tile>
 <tile id="313">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="313" duration="320"/>
   <frame tileid="361" duration="320"/>
   <frame tileid="409" duration="320"/>
   <frame tileid="457" duration="320"/>
  </animation>
 </tile>
 <tile id="314">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="314" duration="320"/>
   <frame tileid="362" duration="320"/>
   <frame tileid="410" duration="320"/>
   <frame tileid="458" duration="320"/>
  </animation>
 </tile>
 <tile id="315">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="315" duration="320"/>
   <frame tileid="363" duration="320"/>
   <frame tileid="411" duration="320"/>
   <frame tileid="459" duration="320"/>
  </animation>
 </tile>
 <tile id="316">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="316" duration="320"/>
   <frame tileid="364" duration="320"/>
   <frame tileid="412" duration="320"/>
   <frame tileid="460" duration="320"/>
  </animation>
 </tile>
 <tile id="317">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="317" duration="320"/>
   <frame tileid="365" duration="320"/>
   <frame tileid="413" duration="320"/>
   <frame tileid="461" duration="320"/>
  </animation>
 </tile>
 <tile id="318">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="318" duration="320"/>
   <frame tileid="366" duration="320"/>
   <frame tileid="414" duration="320"/>
   <frame tileid="462" duration="320"/>
  </animation>
 </tile>
 <tile id="319">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="319" duration="320"/>
   <frame tileid="367" duration="320"/>
   <frame tileid="415" duration="320"/>
   <frame tileid="463" duration="320"/>
  </animation>
 </tile>
 <tile id="320">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="320" duration="320"/>
   <frame tileid="368" duration="320"/>
   <frame tileid="416" duration="320"/>
   <frame tileid="464" duration="320"/>
  </animation>
 </tile>
 <tile id="321">
  <animation>
   <frame tileid="321" duration="320"/>
   <frame tileid="369" duration="320"/>
   <frame tileid="417" duration="320"/>
   <frame tileid="465" duration="320"/>
  </animation>
 </tile>
 <tile id="322">
  <animation>
   <frame tileid="322" duration="320"/>
   <frame tileid="370" duration="320"/>
   <frame tileid="418" duration="320"/>
   <frame tileid="466" duration="320"/>
  </animation>
 </tile>
 <tile id="323">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="323" duration="320"/>
   <frame tileid="371" duration="320"/>
   <frame tileid="419" duration="320"/>
   <frame tileid="467" duration="320"/>
  </animation>
 </tile>
 <tile id="324">
  <animation>
   <frame tileid="324" duration="320"/>
   <frame tileid="372" duration="320"/>
   <frame tileid="420" duration="320"/>
   <frame tileid="468" duration="320"/>
  </animation>
 </tile>
 <tile id="325">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="325" duration="320"/>
   <frame tileid="373" duration="320"/>
   <frame tileid="421" duration="320"/>
   <frame tileid="469" duration="320"/>
  </animation>
 </tile>
 <tile id="326">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="326" duration="320"/>
   <frame tileid="374" duration="320"/>
   <frame tileid="422" duration="320"/>
   <frame tileid="470" duration="320"/>
  </animation>
 </tile>
 <tile id="327">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="327" duration="320"/>
   <frame tileid="375" duration="320"/>
   <frame tileid="423" duration="320"/>
   <frame tileid="471" duration="320"/>
  </animation>
 </tile>
 <tile id="328">
  <animation>
   <frame tileid="328" duration="320"/>
   <frame tileid="376" duration="320"/>
   <frame tileid="424" duration="320"/>
   <frame tileid="472" duration="320"/>
  </animation>
 </tile>
 <tile id="329">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="329" duration="320"/>
   <frame tileid="377" duration="320"/>
   <frame tileid="425" duration="320"/>
   <frame tileid="473" duration="320"/>
  </animation>
 </tile>
 <tile id="330">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="330" duration="320"/>
   <frame tileid="378" duration="320"/>
   <frame tileid="426" duration="320"/>
   <frame tileid="474" duration="320"/>
  </animation>
 </tile>
 <tile id="331">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="331" duration="320"/>
   <frame tileid="379" duration="320"/>
   <frame tileid="427" duration="320"/>
   <frame tileid="475" duration="320"/>
  </animation>
 </tile>
 <tile id="332">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="332" duration="320"/>
   <frame tileid="380" duration="320"/>
   <frame tileid="428" duration="320"/>
   <frame tileid="476" duration="320"/>
  </animation>
 </tile>
 <tile id="333">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="333" duration="320"/>
   <frame tileid="381" duration="320"/>
   <frame tileid="429" duration="320"/>
   <frame tileid="477" duration="320"/>
  </animation>
 </tile>
 <tile id="334">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="334" duration="320"/>
   <frame tileid="382" duration="320"/>
   <frame tileid="430" duration="320"/>
   <frame tileid="478" duration="320"/>
  </animation>
 </tile>
 <tile id="335">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="335" duration="320"/>
   <frame tileid="383" duration="320"/>
   <frame tileid="431" duration="320"/>
   <frame tileid="479" duration="320"/>
  </animation>
 </tile>
 <tile id="480">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="480" duration="320"/>
   <frame tileid="528" duration="320"/>
   <frame tileid="576" duration="320"/>
   <frame tileid="624" duration="320"/>
  </animation>
 </tile>
 <tile id="481">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="481" duration="320"/>
   <frame tileid="529" duration="320"/>
   <frame tileid="577" duration="320"/>
   <frame tileid="625" duration="320"/>
  </animation>
 </tile>
 <tile id="482">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="482" duration="320"/>
   <frame tileid="530" duration="320"/>
   <frame tileid="578" duration="320"/>
   <frame tileid="626" duration="320"/>
  </animation>
 </tile>
 <tile id="483">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="483" duration="320"/>
   <frame tileid="531" duration="320"/>
   <frame tileid="579" duration="320"/>
   <frame tileid="627" duration="320"/>
  </animation>
 </tile>
 <tile id="484">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,8 8,16 0,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="484" duration="320"/>
   <frame tileid="532" duration="320"/>
   <frame tileid="580" duration="320"/>
   <frame tileid="628" duration="320"/>
  </animation>
 </tile>
 <tile id="485">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="16"/>
  </objectgroup>
  <animation>
   <frame tileid="485" duration="320"/>
   <frame tileid="533" duration="320"/>
   <frame tileid="581" duration="320"/>
   <frame tileid="629" duration="320"/>
  </animation>
 </tile>
 <tile id="486">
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
   <frame tileid="486" duration="320"/>
   <frame tileid="534" duration="320"/>
   <frame tileid="582" duration="320"/>
   <frame tileid="630" duration="320"/>
  </animation>
 </tile>
 <tile id="487">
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
   <frame tileid="487" duration="320"/>
   <frame tileid="535" duration="320"/>
   <frame tileid="583" duration="320"/>
   <frame tileid="631" duration="320"/>
  </animation>
 </tile>
 <tile id="488">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="488" duration="320"/>
   <frame tileid="536" duration="320"/>
   <frame tileid="584" duration="320"/>
   <frame tileid="632" duration="320"/>
  </animation>
 </tile>
 <tile id="489">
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
   <frame tileid="489" duration="320"/>
   <frame tileid="537" duration="320"/>
   <frame tileid="585" duration="320"/>
   <frame tileid="633" duration="320"/>
  </animation>
 </tile>
 <tile id="490">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="16"/>
  </objectgroup>
  <animation>
   <frame tileid="490" duration="320"/>
   <frame tileid="538" duration="320"/>
   <frame tileid="586" duration="320"/>
   <frame tileid="634" duration="320"/>
  </animation>
 </tile>
 <tile id="491">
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
   <frame tileid="491" duration="320"/>
   <frame tileid="539" duration="320"/>
   <frame tileid="587" duration="320"/>
   <frame tileid="635" duration="320"/>
  </animation>
 </tile>
 <tile id="492">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="8" width="16" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="492" duration="320"/>
   <frame tileid="540" duration="320"/>
   <frame tileid="588" duration="320"/>
   <frame tileid="636" duration="320"/>
  </animation>
 </tile>
 <tile id="493">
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
   <frame tileid="493" duration="320"/>
   <frame tileid="541" duration="320"/>
   <frame tileid="589" duration="320"/>
   <frame tileid="637" duration="320"/>
  </animation>
 </tile>
 <tile id="494">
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
   <frame tileid="494" duration="320"/>
   <frame tileid="542" duration="320"/>
   <frame tileid="590" duration="320"/>
   <frame tileid="638" duration="320"/>
  </animation>
 </tile>
 <tile id="495">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="495" duration="320"/>
   <frame tileid="543" duration="320"/>
   <frame tileid="591" duration="320"/>
   <frame tileid="639" duration="320"/>
  </animation>
 </tile>
 <tile id="496">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="496" duration="320"/>
   <frame tileid="544" duration="320"/>
   <frame tileid="592" duration="320"/>
   <frame tileid="640" duration="320"/>
  </animation>
 </tile>
 <tile id="497">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="497" duration="320"/>
   <frame tileid="545" duration="320"/>
   <frame tileid="593" duration="320"/>
   <frame tileid="641" duration="320"/>
  </animation>
 </tile>
 <tile id="498">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="498" duration="320"/>
   <frame tileid="546" duration="320"/>
   <frame tileid="594" duration="320"/>
   <frame tileid="642" duration="320"/>
  </animation>
 </tile>
 <tile id="499">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="499" duration="320"/>
   <frame tileid="547" duration="320"/>
   <frame tileid="595" duration="320"/>
   <frame tileid="643" duration="320"/>
  </animation>
 </tile>
 <tile id="500">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,8 8,16 0,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="500" duration="320"/>
   <frame tileid="548" duration="320"/>
   <frame tileid="596" duration="320"/>
   <frame tileid="644" duration="320"/>
  </animation>
 </tile>
 <tile id="501">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="16"/>
  </objectgroup>
  <animation>
   <frame tileid="501" duration="320"/>
   <frame tileid="549" duration="320"/>
   <frame tileid="597" duration="320"/>
   <frame tileid="645" duration="320"/>
  </animation>
 </tile>
 <tile id="502">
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
   <frame tileid="502" duration="320"/>
   <frame tileid="550" duration="320"/>
   <frame tileid="598" duration="320"/>
   <frame tileid="646" duration="320"/>
  </animation>
 </tile>
 <tile id="503">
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
   <frame tileid="503" duration="320"/>
   <frame tileid="551" duration="320"/>
   <frame tileid="599" duration="320"/>
   <frame tileid="647" duration="320"/>
  </animation>
 </tile>
 <tile id="504">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="504" duration="320"/>
   <frame tileid="552" duration="320"/>
   <frame tileid="600" duration="320"/>
   <frame tileid="648" duration="320"/>
  </animation>
 </tile>
 <tile id="505">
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
   <frame tileid="505" duration="320"/>
   <frame tileid="553" duration="320"/>
   <frame tileid="601" duration="320"/>
   <frame tileid="649" duration="320"/>
  </animation>
 </tile>
 <tile id="506">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="16"/>
  </objectgroup>
  <animation>
   <frame tileid="506" duration="320"/>
   <frame tileid="554" duration="320"/>
   <frame tileid="602" duration="320"/>
   <frame tileid="650" duration="320"/>
  </animation>
 </tile>
 <tile id="507">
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
   <frame tileid="507" duration="320"/>
   <frame tileid="555" duration="320"/>
   <frame tileid="603" duration="320"/>
   <frame tileid="651" duration="320"/>
  </animation>
 </tile>
 <tile id="508">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="8" width="16" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="508" duration="320"/>
   <frame tileid="556" duration="320"/>
   <frame tileid="604" duration="320"/>
   <frame tileid="652" duration="320"/>
  </animation>
 </tile>
 <tile id="509">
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
   <frame tileid="509" duration="320"/>
   <frame tileid="557" duration="320"/>
   <frame tileid="605" duration="320"/>
   <frame tileid="653" duration="320"/>
  </animation>
 </tile>
 <tile id="510">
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
   <frame tileid="510" duration="320"/>
   <frame tileid="558" duration="320"/>
   <frame tileid="606" duration="320"/>
   <frame tileid="654" duration="320"/>
  </animation>
 </tile>
 <tile id="511">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="511" duration="320"/>
   <frame tileid="559" duration="320"/>
   <frame tileid="607" duration="320"/>
   <frame tileid="655" duration="320"/>
  </animation>
 </tile>
 <tile id="512">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="512" duration="320"/>
   <frame tileid="560" duration="320"/>
   <frame tileid="608" duration="320"/>
   <frame tileid="656" duration="320"/>
  </animation>
 </tile>
 <tile id="513">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="513" duration="320"/>
   <frame tileid="561" duration="320"/>
   <frame tileid="609" duration="320"/>
   <frame tileid="657" duration="320"/>
  </animation>
 </tile>
 <tile id="514">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="514" duration="320"/>
   <frame tileid="562" duration="320"/>
   <frame tileid="610" duration="320"/>
   <frame tileid="658" duration="320"/>
  </animation>
 </tile>
 <tile id="515">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="515" duration="320"/>
   <frame tileid="563" duration="320"/>
   <frame tileid="611" duration="320"/>
   <frame tileid="659" duration="320"/>
  </animation>
 </tile>
 <tile id="516">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,8 8,16 0,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="516" duration="320"/>
   <frame tileid="564" duration="320"/>
   <frame tileid="612" duration="320"/>
   <frame tileid="660" duration="320"/>
  </animation>
 </tile>
 <tile id="517">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="16"/>
  </objectgroup>
  <animation>
   <frame tileid="517" duration="320"/>
   <frame tileid="565" duration="320"/>
   <frame tileid="613" duration="320"/>
   <frame tileid="661" duration="320"/>
  </animation>
 </tile>
 <tile id="518">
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
   <frame tileid="518" duration="320"/>
   <frame tileid="566" duration="320"/>
   <frame tileid="614" duration="320"/>
   <frame tileid="662" duration="320"/>
  </animation>
 </tile>
 <tile id="519">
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
   <frame tileid="519" duration="320"/>
   <frame tileid="567" duration="320"/>
   <frame tileid="615" duration="320"/>
   <frame tileid="663" duration="320"/>
  </animation>
 </tile>
 <tile id="520">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="520" duration="320"/>
   <frame tileid="568" duration="320"/>
   <frame tileid="616" duration="320"/>
   <frame tileid="664" duration="320"/>
  </animation>
 </tile>
 <tile id="521">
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
   <frame tileid="521" duration="320"/>
   <frame tileid="569" duration="320"/>
   <frame tileid="617" duration="320"/>
   <frame tileid="665" duration="320"/>
  </animation>
 </tile>
 <tile id="522">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="16"/>
  </objectgroup>
  <animation>
   <frame tileid="522" duration="320"/>
   <frame tileid="570" duration="320"/>
   <frame tileid="618" duration="320"/>
   <frame tileid="666" duration="320"/>
  </animation>
 </tile>
 <tile id="523">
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
   <frame tileid="523" duration="320"/>
   <frame tileid="571" duration="320"/>
   <frame tileid="619" duration="320"/>
   <frame tileid="667" duration="320"/>
  </animation>
 </tile>
 <tile id="524">
  <properties>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="8" width="16" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="524" duration="320"/>
   <frame tileid="572" duration="320"/>
   <frame tileid="620" duration="320"/>
   <frame tileid="668" duration="320"/>
  </animation>
 </tile>
 <tile id="525">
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
   <frame tileid="525" duration="320"/>
   <frame tileid="573" duration="320"/>
   <frame tileid="621" duration="320"/>
   <frame tileid="669" duration="320"/>
  </animation>
 </tile>
 <tile id="526">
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
   <frame tileid="526" duration="320"/>
   <frame tileid="574" duration="320"/>
   <frame tileid="622" duration="320"/>
   <frame tileid="670" duration="320"/>
  </animation>
 </tile>
 <tile id="527">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="527" duration="320"/>
   <frame tileid="575" duration="320"/>
   <frame tileid="623" duration="320"/>
   <frame tileid="671" duration="320"/>
  </animation>
 </tile>
 <tile id="768">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="771">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="773">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="774">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="775">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="777">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="778">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="779">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="780">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="781">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="782">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="783">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="784">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="787">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="789">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="790">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="791">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="793">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="794">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="795">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="796">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="797">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="798">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="799">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="800">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="803">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="805">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="806">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="807">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="809">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="810">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="811">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="812">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="813">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="814">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="815">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="816">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="819">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="821">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="822">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="823">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="825">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="826">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="827">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="828">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="829">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="830">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="831">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="832">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="835">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="837">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="838">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="839">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="841">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="842">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="843">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="844">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="845">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="846">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="847">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="848">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="851">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="853">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="854">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="855">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="857">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="858">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="859">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="860">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="861">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="862">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="863">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="864">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="865">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="866">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="867">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="868">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="869">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="870">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="871">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="872">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="873">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="874">
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="875">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="876">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="8" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="877">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="878">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="879">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="880">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="881">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="882">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="883">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="884">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="885">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="886">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="887">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="888">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="889">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="890">
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="891">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="892">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="8" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="893">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="894">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="895">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="896">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="897">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="898">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="899">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="900">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="901">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="902">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,8 8,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="903">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,8 8,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="904">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="16,8 16,16 8,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="905">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="906">
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="16"/>
  </objectgroup>
 </tile>
 <tile id="907">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,0 16,16 8,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="908">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="8" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="909">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 8,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="910">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="8,0 16,0 16,16 0,16 0,8"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="911">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="912">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="913">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="914">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="915">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="916">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="917">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="918">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="919">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="920">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="921">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="922">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="923">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="924">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="925">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="926">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="927">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="928">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="929">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="930">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="931">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="932">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="933">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="934">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="935">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="936">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="937">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="938">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="939">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="940">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="941">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="942">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="943">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="944">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="945">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="946">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="947">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="948">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="949">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="950">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="951">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="952">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="953">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="954">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="955">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="956">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="957">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="958">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="959">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="960">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="961">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="962">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="963">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="964">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="965">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="966">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="967">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="968">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="969">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="970">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="971">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="972">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="973">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="974">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="975">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="976">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="977">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="978">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="979">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="980">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="981">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="982">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="983">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="984">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="985">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="986">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="987">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="988">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="989">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="990">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="991">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="992">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="993">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="994">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="995">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="996">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="997">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="998">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="999">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="1000">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="1001">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="1002">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="1003">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="1004">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="1005">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="1006">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="1007">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <wangsets>
  <wangset name="Marsh grass" type="corner" tile="15">
   <wangcolor name="Marsh grass" color="#75904e" tile="15" probability="1"/>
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
  <wangset name="Moss" type="corner" tile="63">
   <wangcolor name="Moss" color="#849c54" tile="63" probability="1"/>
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
  <wangset name="Sedge" type="corner" tile="111">
   <wangcolor name="Sedge" color="#65814a" tile="111" probability="1"/>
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
  <wangset name="Peat" type="corner" tile="159">
   <wangcolor name="Peat" color="#584436" tile="159" probability="1"/>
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
  <wangset name="Track" type="corner" tile="207">
   <wangcolor name="Track" color="#8a7350" tile="207" probability="1"/>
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
  <wangset name="Setts" type="corner" tile="255">
   <wangcolor name="Setts" color="#8e9280" tile="255" probability="1"/>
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
  <wangset name="Shallows" type="corner" tile="303">
   <wangcolor name="Shallows" color="#4a8f7e" tile="303" probability="1"/>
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
  <wangset name="Deeps" type="corner" tile="495">
   <wangcolor name="Deeps" color="#1f555b" tile="495" probability="1"/>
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
  <wangset name="Murkiness" type="corner" tile="687">
   <wangcolor name="Murkiness" color="#12303c" tile="687" probability="1"/>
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
  <wangset name="Duckweed" type="corner" tile="735">
   <wangcolor name="Duckweed" color="#4c7240" tile="735" probability="1"/>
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
  <wangset name="Dry reeds" type="corner" tile="783">
   <wangcolor name="Dry reeds" color="#9e844a" tile="783" probability="1"/>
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
  <wangset name="Hummock" type="corner" tile="831">
   <wangcolor name="Hummock" color="#9fb262" tile="831" probability="1"/>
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
  <wangset name="Reedbed" type="corner" tile="879">
   <wangcolor name="Reedbed" color="#20433b" tile="879" probability="1"/>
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
  <wangset name="Boardwalk" type="corner" tile="927">
   <wangcolor name="Boardwalk" color="#957c60" tile="927" probability="1"/>
   <wangtile tileid="912" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="913" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="914" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="915" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="916" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="917" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="918" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="919" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="920" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="921" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="922" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="923" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="924" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="925" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="926" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="927" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="928" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="929" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="930" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="931" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="932" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="933" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="934" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="935" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="936" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="937" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="938" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="939" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="940" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="941" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="942" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="943" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="944" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="945" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="946" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="947" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="948" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="949" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="950" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="951" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="952" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="953" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="954" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="955" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="956" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="957" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="958" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="959" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Deck" type="corner" tile="975">
   <wangcolor name="Deck" color="#957c60" tile="975" probability="1"/>
   <wangtile tileid="960" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="961" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="962" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="963" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="964" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="965" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="966" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="967" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="968" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="969" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="970" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="971" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="972" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="973" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="974" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="975" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="976" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="977" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="978" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="979" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="980" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="981" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="982" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="983" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="984" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="985" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="986" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="987" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="988" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="989" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="990" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="991" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="992" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="993" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="994" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="995" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="996" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="997" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="998" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="999" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="1000" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="1001" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="1002" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="1003" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="1004" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="1005" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="1006" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="1007" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Matting" type="corner" tile="1023">
   <wangcolor name="Matting" color="#c44d42" tile="1023" probability="1"/>
   <wangtile tileid="1008" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1009" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="1010" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="1011" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="1012" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="1013" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="1014" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="1015" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="1016" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="1017" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="1018" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="1019" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="1020" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="1021" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="1022" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="1023" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1024" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1025" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="1026" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="1027" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="1028" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="1029" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="1030" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="1031" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="1032" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="1033" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="1034" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="1035" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="1036" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="1037" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="1038" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="1039" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1040" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1041" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="1042" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="1043" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="1044" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="1045" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="1046" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="1047" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="1048" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="1049" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="1050" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="1051" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="1052" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="1053" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="1054" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="1055" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
 </wangsets>
</tileset>
