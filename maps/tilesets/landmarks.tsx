<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="landmarks" tilewidth="144" tileheight="144" tilecount="15" columns="5">
 <image source="../../public/art/tiles/landmarks.png" width="720" height="432"/>
 <tile id="0">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="3.5"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="12"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="37" y="94" width="70" height="44"/>
  </objectgroup>
 </tile>
 <tile id="1">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="4"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="12"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="27" y="94" width="88" height="45"/>
  </objectgroup>
 </tile>
 <tile id="2">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="3.5"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="14"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="42" y="92" width="60" height="46"/>
  </objectgroup>
 </tile>
 <tile id="3">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="5.5"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="20"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="20" y="78" width="102" height="60"/>
  </objectgroup>
 </tile>
 <tile id="4">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="5.5"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="22"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="80" width="112" height="59"/>
  </objectgroup>
 </tile>
 <tile id="5">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="4"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="18"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="34" y="78" width="76" height="60"/>
  </objectgroup>
 </tile>
 <tile id="6">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="5.5"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="30"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="52" y="123" width="40" height="20">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="7">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="26" y="96" width="31" height="42"/>
   <object id="2" x="87" y="96" width="31" height="42"/>
   <object id="3" x="57" y="96" width="30" height="16"/>
  </objectgroup>
 </tile>
 <tile id="8">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="43" y="130" width="17" height="9"/>
   <object id="2" x="84" y="130" width="17" height="9"/>
  </objectgroup>
 </tile>
 <tile id="9">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="52" y="130" width="40" height="10"/>
  </objectgroup>
  <animation>
   <frame tileid="9" duration="190"/>
   <frame tileid="10" duration="190"/>
   <frame tileid="11" duration="190"/>
   <frame tileid="12" duration="190"/>
  </animation>
 </tile>
 <tile id="13">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="48" y="112" width="48" height="26"/>
  </objectgroup>
 </tile>
</tileset>
