<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="fell-landmarks" tilewidth="208" tileheight="160" tilecount="6" columns="3">
 <image source="../../public/art/tiles/fell-landmarks.png" width="624" height="320"/>
 <tile id="0">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="4"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="14"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="65" y="100" width="78" height="52"/>
   <object id="2" x="141" y="106" width="28" height="44"/>
  </objectgroup>
 </tile>
 <tile id="1">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="6"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="28"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="19,82 189,82 189,143 152,144 124,152 84,152 56,144 19,143"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="2">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="65" y="121" width="78" height="36">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="3">
  <properties>
   <property name="foot" type="int" value="30"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="21" y="141" width="14" height="8"/>
   <object id="2" x="173" y="141" width="14" height="8"/>
   <object id="3" x="43" y="131" width="14" height="8"/>
   <object id="4" x="151" y="131" width="14" height="8"/>
   <object id="5" x="71" y="125" width="14" height="8"/>
   <object id="6" x="123" y="125" width="14" height="8"/>
  </objectgroup>
 </tile>
 <tile id="4">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
</tileset>
