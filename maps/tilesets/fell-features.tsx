<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="fell-features" tilewidth="80" tileheight="80" tilecount="24" columns="8">
 <image source="../../public/art/tiles/fell-features.png" width="640" height="240"/>
 <tile id="0">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="5.5" y="68" width="10" height="8"/>
   <object id="2" x="64.5" y="68" width="10" height="8"/>
  </objectgroup>
 </tile>
 <tile id="1">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="3"/>
   <property name="lightColour" type="color" value="#ff90d8ff"/>
   <property name="lightHeight" type="int" value="22"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="18" y="64" width="44" height="12"/>
  </objectgroup>
 </tile>
 <tile id="2">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="9" y="57" width="62" height="22">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="3">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="69" width="8" height="6">
    <ellipse/>
   </object>
   <object id="2" x="68" y="69" width="8" height="6">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="3" duration="200"/>
   <frame tileid="4" duration="200"/>
   <frame tileid="5" duration="200"/>
   <frame tileid="6" duration="200"/>
  </animation>
 </tile>
 <tile id="7">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="4"/>
   <property name="lightColour" type="color" value="#ffffe0a0"/>
   <property name="lightHeight" type="int" value="38"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="18" y="57" width="44" height="20">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="7" duration="240"/>
   <frame tileid="8" duration="240"/>
   <frame tileid="9" duration="240"/>
   <frame tileid="10" duration="240"/>
   <frame tileid="11" duration="240"/>
   <frame tileid="12" duration="240"/>
   <frame tileid="13" duration="240"/>
   <frame tileid="14" duration="240"/>
   <frame tileid="15" duration="240"/>
   <frame tileid="16" duration="240"/>
   <frame tileid="17" duration="240"/>
   <frame tileid="18" duration="240"/>
   <frame tileid="19" duration="240"/>
   <frame tileid="20" duration="240"/>
   <frame tileid="21" duration="240"/>
   <frame tileid="22" duration="240"/>
  </animation>
 </tile>
</tileset>
