<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="fell-props" tilewidth="48" tileheight="80" tilecount="60" columns="12">
 <image source="../../public/art/tiles/fell-props.png" width="576" height="400"/>
 <tile id="0">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17.5" y="67" width="13" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17.5" y="67" width="13" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="2">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17.5" y="67" width="13" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="3">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17.5" y="67" width="13" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="4">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="20" y="69" width="8" height="6">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="5">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17.5" y="67" width="13" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="6">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17.5" y="67" width="13" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="7">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17.5" y="67" width="13" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="8">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17.5" y="67" width="13" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="9">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17.5" y="67" width="13" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="10">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="19" y="69" width="10" height="6">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="11">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="9" y="63" width="30" height="14">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="12">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="9" y="64" width="30" height="14">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="13">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="11" y="66" width="26" height="12">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="14">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="1.5"/>
   <property name="lightColour" type="color" value="#ff90d8ff"/>
   <property name="lightHeight" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17.5" y="67" width="13" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="15">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="7.5" y="69.5" width="5" height="5">
    <ellipse/>
   </object>
   <object id="2" x="35.5" y="69.5" width="5" height="5">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="16">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17.5" y="67" width="13" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="17">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="1.5"/>
   <property name="lightColour" type="color" value="#ff70e8f0"/>
   <property name="lightHeight" type="int" value="16"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17.5" y="67" width="13" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="18">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="1.5"/>
   <property name="lightColour" type="color" value="#ff70e8f0"/>
   <property name="lightHeight" type="int" value="10"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17.5" y="67" width="13" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="19">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="16" y="67" width="16" height="10"/>
  </objectgroup>
 </tile>
 <tile id="20">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="12" y="67" width="24" height="10"/>
  </objectgroup>
 </tile>
 <tile id="21">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="9" y="68" width="30" height="8"/>
  </objectgroup>
 </tile>
 <tile id="22">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17.5" y="67" width="13" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="23">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2.5"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="40"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17.5" y="67" width="13" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="24">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="20" y="69" width="8" height="6">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="25">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="12" y="68" width="24" height="8"/>
  </objectgroup>
 </tile>
 <tile id="26">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="22" y="69" width="20" height="6"/>
  </objectgroup>
 </tile>
 <tile id="27">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="22" y="69" width="4" height="6"/>
  </objectgroup>
 </tile>
 <tile id="28">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="58" width="40" height="18"/>
  </objectgroup>
 </tile>
 <tile id="29">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="11" y="66" width="26" height="12">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="30">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17.5" y="67" width="13" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="31">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="63" width="32" height="12"/>
  </objectgroup>
 </tile>
 <tile id="32">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="63" width="32" height="12"/>
  </objectgroup>
 </tile>
 <tile id="33">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="16"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="63" width="32" height="12"/>
  </objectgroup>
 </tile>
 <tile id="34">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17.5" y="67" width="13" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="35">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17.5" y="67" width="13" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="36">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17.5" y="67" width="13" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="37">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17.5" y="67" width="13" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="38">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2.5"/>
   <property name="lightColour" type="color" value="#ff9cb8ff"/>
   <property name="lightHeight" type="int" value="18"/>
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
  <objectgroup draworder="index" id="2">
   <object id="1" x="17.5" y="67" width="13" height="10">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="41" duration="170"/>
   <frame tileid="42" duration="170"/>
   <frame tileid="43" duration="170"/>
   <frame tileid="44" duration="170"/>
  </animation>
 </tile>
 <tile id="45">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="3"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="15"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="19" y="68" width="10" height="8">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="45" duration="140"/>
   <frame tileid="46" duration="140"/>
   <frame tileid="47" duration="140"/>
   <frame tileid="48" duration="140"/>
  </animation>
 </tile>
 <tile id="49">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="3.5"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="26"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="20" y="69" width="8" height="6">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="49" duration="140"/>
   <frame tileid="50" duration="140"/>
   <frame tileid="51" duration="140"/>
   <frame tileid="52" duration="140"/>
  </animation>
 </tile>
</tileset>
