<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="relics" tilewidth="48" tileheight="48" tilecount="5" columns="5">
 <image source="../../../public/art/tiles/delve-relics.png" width="240" height="48"/>
 <tile id="0">
  <properties>
   <property name="foot" type="int" value="40"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="8" width="38" height="6"/>
   <object id="2" x="5" y="8" width="5" height="35"/>
   <object id="3" x="38" y="8" width="5" height="35"/>
  </objectgroup>
 </tile>
 <tile id="1">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="2">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="22"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="15" y="34" width="18" height="9"/>
  </objectgroup>
 </tile>
 <tile id="3">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="6" y="35" width="38" height="8"/>
  </objectgroup>
 </tile>
 <tile id="4">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="1.5"/>
   <property name="lightColour" type="color" value="#ffffd870"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="15" y="34" width="18" height="8"/>
  </objectgroup>
 </tile>
</tileset>
