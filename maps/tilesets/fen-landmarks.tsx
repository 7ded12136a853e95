<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="fen-landmarks" tilewidth="144" tileheight="144" tilecount="18" columns="6">
 <image source="../../public/art/tiles/fen-landmarks.png" width="864" height="432"/>
 <tile id="0">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="3.5"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="18"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="40" y="96" width="64" height="40"/>
  </objectgroup>
 </tile>
 <tile id="1">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="3.5"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="18"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="40" y="96" width="64" height="40"/>
  </objectgroup>
 </tile>
 <tile id="2">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="3"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="18"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="46" y="96" width="52" height="40"/>
  </objectgroup>
 </tile>
 <tile id="3">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="3"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="18"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="46" y="96" width="52" height="40"/>
  </objectgroup>
 </tile>
 <tile id="4">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="5"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="20"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="22" y="88" width="100" height="48"/>
  </objectgroup>
 </tile>
 <tile id="5">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="4.5"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="20"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="42" y="92" width="76" height="44"/>
  </objectgroup>
 </tile>
 <tile id="6">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="3.5"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="18"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="53" y="100" width="50" height="36"/>
  </objectgroup>
 </tile>
 <tile id="7">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="3"/>
   <property name="lightColour" type="color" value="#ff8ce0d0"/>
   <property name="lightHeight" type="int" value="30"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="13" y="90" width="48" height="46"/>
   <object id="2" x="83" y="90" width="48" height="46"/>
   <object id="3" x="60" y="90" width="24" height="38"/>
  </objectgroup>
 </tile>
 <tile id="8">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="40" y="116" width="64" height="26">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="9">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="62" y="130" width="20" height="12">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="10">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2.5"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="30"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="50" y="118" width="44" height="23">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="10" duration="220"/>
   <frame tileid="11" duration="220"/>
   <frame tileid="12" duration="220"/>
   <frame tileid="13" duration="220"/>
   <frame tileid="14" duration="220"/>
   <frame tileid="15" duration="220"/>
  </animation>
 </tile>
 <tile id="16">
  <properties>
   <property name="foot" type="int" value="7"/>
  </properties>
 </tile>
</tileset>
