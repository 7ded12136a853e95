<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="rooms-trimmings" tilewidth="48" tileheight="48" tilecount="60" columns="12">
 <image source="../../public/art/tiles/rooms-trimmings.png" width="576" height="240"/>
 <tile id="0">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="1">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="2">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="3">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="4">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="5">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="6">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="7">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="8">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="9">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="10">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="11">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="12">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="13">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="14">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="15">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="16">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="17">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2.5"/>
   <property name="lightColour" type="color" value="#ffffd090"/>
   <property name="lightHeight" type="int" value="24"/>
  </properties>
  <animation>
   <frame tileid="17" duration="140"/>
   <frame tileid="18" duration="140"/>
   <frame tileid="19" duration="140"/>
   <frame tileid="20" duration="140"/>
  </animation>
 </tile>
 <tile id="21">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="22">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="23">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="24">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="25">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="26">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="27">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="28">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="29">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="30">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="31">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="18" y="34" width="12" height="9"/>
  </objectgroup>
  <animation>
   <frame tileid="31" duration="400"/>
   <frame tileid="32" duration="400"/>
   <frame tileid="33" duration="400"/>
   <frame tileid="34" duration="400"/>
  </animation>
 </tile>
 <tile id="35">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="36">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="37">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="38">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="39">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="40">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="41">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <animation>
   <frame tileid="41" duration="320"/>
   <frame tileid="42" duration="320"/>
   <frame tileid="43" duration="320"/>
   <frame tileid="44" duration="320"/>
  </animation>
 </tile>
 <tile id="45">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="46">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="47">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="48">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
</tileset>
