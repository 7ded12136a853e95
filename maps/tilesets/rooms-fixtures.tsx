<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="rooms-fixtures" tilewidth="80" tileheight="80" tilecount="32" columns="4">
 <image source="../../public/art/tiles/rooms-fixtures.png" width="320" height="640"/>
 <tile id="0">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="5"/>
   <property name="lightColour" type="color" value="#ffffb868"/>
   <property name="lightHeight" type="int" value="4"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="16" y="62" width="48" height="13"/>
  </objectgroup>
  <animation>
   <frame tileid="0" duration="140"/>
   <frame tileid="1" duration="140"/>
   <frame tileid="2" duration="140"/>
   <frame tileid="3" duration="140"/>
  </animation>
 </tile>
 <tile id="4">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="5"/>
   <property name="lightColour" type="color" value="#ffffb868"/>
   <property name="lightHeight" type="int" value="4"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="16" y="62" width="48" height="13"/>
  </objectgroup>
  <animation>
   <frame tileid="4" duration="140"/>
   <frame tileid="5" duration="140"/>
   <frame tileid="6" duration="140"/>
   <frame tileid="7" duration="140"/>
  </animation>
 </tile>
 <tile id="8">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="4"/>
   <property name="lightColour" type="color" value="#ffffb868"/>
   <property name="lightHeight" type="int" value="12"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="7" y="53" width="66" height="22"/>
  </objectgroup>
  <animation>
   <frame tileid="8" duration="140"/>
   <frame tileid="9" duration="140"/>
   <frame tileid="10" duration="140"/>
   <frame tileid="11" duration="140"/>
  </animation>
 </tile>
 <tile id="12">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="5.5"/>
   <property name="lightColour" type="color" value="#ffffd090"/>
   <property name="lightHeight" type="int" value="24"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="24" y="59" width="32" height="16">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="12" duration="140"/>
   <frame tileid="13" duration="140"/>
   <frame tileid="14" duration="140"/>
   <frame tileid="15" duration="140"/>
  </animation>
 </tile>
 <tile id="16">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="62" width="72" height="13"/>
  </objectgroup>
  <animation>
   <frame tileid="16" duration="180"/>
   <frame tileid="17" duration="180"/>
   <frame tileid="18" duration="180"/>
   <frame tileid="19" duration="180"/>
  </animation>
 </tile>
 <tile id="20">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="12" y="45" width="56" height="30">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="20" duration="180"/>
   <frame tileid="21" duration="180"/>
   <frame tileid="22" duration="180"/>
   <frame tileid="23" duration="180"/>
  </animation>
 </tile>
 <tile id="24">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="7" y="45" width="66" height="30"/>
  </objectgroup>
 </tile>
 <tile id="25">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="23" y="47" width="34" height="28"/>
  </objectgroup>
 </tile>
 <tile id="26">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="3"/>
   <property name="lightColour" type="color" value="#ffffd090"/>
   <property name="lightHeight" type="int" value="12"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="6" y="57" width="68" height="18">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="27">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="13" y="55" width="54" height="20"/>
  </objectgroup>
 </tile>
 <tile id="28">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="5"/>
   <property name="lightColour" type="color" value="#ffffb868"/>
   <property name="lightHeight" type="int" value="4"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="16" y="62" width="48" height="13"/>
  </objectgroup>
  <animation>
   <frame tileid="28" duration="140"/>
   <frame tileid="29" duration="140"/>
   <frame tileid="30" duration="140"/>
   <frame tileid="31" duration="140"/>
  </animation>
 </tile>
</tileset>
