<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="details" tilewidth="16" tileheight="16" tilecount="112" columns="16">
 <image source="../../public/art/tiles/details.png" width="256" height="112"/>
 <tile id="0">
  <animation>
   <frame tileid="0" duration="480"/>
   <frame tileid="1" duration="340"/>
   <frame tileid="2" duration="480"/>
   <frame tileid="3" duration="340"/>
  </animation>
 </tile>
 <tile id="4">
  <animation>
   <frame tileid="4" duration="600"/>
   <frame tileid="5" duration="420"/>
   <frame tileid="6" duration="600"/>
   <frame tileid="7" duration="420"/>
  </animation>
 </tile>
 <tile id="8">
  <animation>
   <frame tileid="8" duration="510"/>
   <frame tileid="9" duration="400"/>
   <frame tileid="10" duration="510"/>
   <frame tileid="11" duration="400"/>
  </animation>
 </tile>
 <tile id="12">
  <animation>
   <frame tileid="12" duration="630"/>
   <frame tileid="13" duration="380"/>
   <frame tileid="14" duration="630"/>
   <frame tileid="15" duration="380"/>
  </animation>
 </tile>
 <tile id="16">
  <animation>
   <frame tileid="16" duration="540"/>
   <frame tileid="17" duration="360"/>
   <frame tileid="18" duration="540"/>
   <frame tileid="19" duration="360"/>
  </animation>
 </tile>
 <tile id="20">
  <animation>
   <frame tileid="20" duration="660"/>
   <frame tileid="21" duration="340"/>
   <frame tileid="22" duration="660"/>
   <frame tileid="23" duration="340"/>
  </animation>
 </tile>
 <tile id="24">
  <animation>
   <frame tileid="24" duration="570"/>
   <frame tileid="25" duration="420"/>
   <frame tileid="26" duration="570"/>
   <frame tileid="27" duration="420"/>
  </animation>
 </tile>
 <tile id="28">
  <animation>
   <frame tileid="28" duration="480"/>
   <frame tileid="29" duration="400"/>
   <frame tileid="30" duration="480"/>
   <frame tileid="31" duration="400"/>
  </animation>
 </tile>
 <tile id="32">
  <animation>
   <frame tileid="32" duration="600"/>
   <frame tileid="33" duration="380"/>
   <frame tileid="34" duration="600"/>
   <frame tileid="35" duration="380"/>
  </animation>
 </tile>
 <tile id="36">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
  <animation>
   <frame tileid="36" duration="510"/>
   <frame tileid="37" duration="360"/>
   <frame tileid="38" duration="510"/>
   <frame tileid="39" duration="360"/>
  </animation>
 </tile>
 <tile id="40">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="grass"/>
  </properties>
  <animation>
   <frame tileid="40" duration="630"/>
   <frame tileid="41" duration="340"/>
   <frame tileid="42" duration="630"/>
   <frame tileid="43" duration="340"/>
  </animation>
 </tile>
 <tile id="44">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="45">
  <properties>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="60">
  <properties>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="61">
  <properties>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="62">
  <properties>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="63">
  <properties>
   <property name="floor" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="64">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="65">
  <properties>
   <property name="floor" type="bool" value="true"/>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="67">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="67" duration="110"/>
   <frame tileid="68" duration="110"/>
   <frame tileid="69" duration="110"/>
   <frame tileid="70" duration="110"/>
  </animation>
 </tile>
 <tile id="71">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="71" duration="110"/>
   <frame tileid="72" duration="110"/>
   <frame tileid="73" duration="110"/>
   <frame tileid="74" duration="110"/>
  </animation>
 </tile>
 <tile id="75">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="75" duration="110"/>
   <frame tileid="76" duration="110"/>
   <frame tileid="77" duration="110"/>
   <frame tileid="78" duration="110"/>
  </animation>
 </tile>
 <tile id="79">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
  <animation>
   <frame tileid="79" duration="110"/>
   <frame tileid="80" duration="110"/>
   <frame tileid="81" duration="110"/>
   <frame tileid="82" duration="110"/>
  </animation>
 </tile>
 <tile id="83">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
  <animation>
   <frame tileid="83" duration="110"/>
   <frame tileid="84" duration="110"/>
   <frame tileid="85" duration="110"/>
   <frame tileid="86" duration="110"/>
  </animation>
 </tile>
 <tile id="87">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
  <animation>
   <frame tileid="87" duration="110"/>
   <frame tileid="88" duration="110"/>
   <frame tileid="89" duration="110"/>
   <frame tileid="90" duration="110"/>
  </animation>
 </tile>
 <tile id="91">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="91" duration="110"/>
   <frame tileid="92" duration="110"/>
   <frame tileid="93" duration="110"/>
   <frame tileid="94" duration="110"/>
  </animation>
 </tile>
 <tile id="95">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="95" duration="110"/>
   <frame tileid="96" duration="110"/>
   <frame tileid="97" duration="110"/>
   <frame tileid="98" duration="110"/>
  </animation>
 </tile>
 <tile id="99">
  <properties>
   <property name="collides" type="bool" value="true"/>
   <property name="seeOver" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="99" duration="110"/>
   <frame tileid="100" duration="110"/>
   <frame tileid="101" duration="110"/>
   <frame tileid="102" duration="110"/>
  </animation>
 </tile>
</tileset>
