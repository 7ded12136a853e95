<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="props" tilewidth="48" tileheight="48" tilecount="72" columns="12">
 <image source="../../public/art/tiles/props.png" width="576" height="288"/>
 <tile id="0">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="15" y="35" width="18" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="15" y="35" width="18" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="2">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="15" y="35" width="18" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="3">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="15" y="35" width="18" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="4">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="15" y="35" width="18" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="5">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="15" y="35" width="18" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="6">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="35" width="14" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="7">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="35" width="14" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="8">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="35" width="14" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="9">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="30" width="32" height="16">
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
   <object id="1" x="17" y="35" width="14" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="11">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="35" width="39" height="9"/>
  </objectgroup>
 </tile>
 <tile id="12">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="13">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="1.5"/>
   <property name="lightColour" type="color" value="#ff70e8f0"/>
   <property name="lightHeight" type="int" value="14"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="35" width="14" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="14">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="35" width="14" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="15">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="35" width="14" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="16">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="35" width="14" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="17">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="22" y="37" width="20" height="6"/>
  </objectgroup>
 </tile>
 <tile id="18">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="22" y="37" width="4" height="19"/>
  </objectgroup>
 </tile>
 <tile id="19">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="22" y="37" width="20" height="6"/>
   <object id="2" x="22" y="37" width="4" height="19"/>
  </objectgroup>
 </tile>
 <tile id="20">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="22" y="37" width="4" height="6"/>
  </objectgroup>
 </tile>
 <tile id="21">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="20" y="37" width="8" height="6">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="22">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="3.5"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="26"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="21" y="37" width="6" height="6">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="23">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="10" y="31" width="28" height="16">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="24">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="35" width="14" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="25">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="35" width="14" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="26">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="11" y="34" width="26" height="10"/>
  </objectgroup>
 </tile>
 <tile id="27">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="35" width="14" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="28">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="6" y="33" width="32" height="11"/>
  </objectgroup>
 </tile>
 <tile id="29">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="11" y="31" width="26" height="14">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="30">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="30" width="38" height="13"/>
  </objectgroup>
 </tile>
 <tile id="31">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="30" width="38" height="13"/>
  </objectgroup>
 </tile>
 <tile id="32">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="12" y="36" width="24" height="7"/>
  </objectgroup>
 </tile>
 <tile id="33">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="12" y="35" width="24" height="8"/>
  </objectgroup>
 </tile>
 <tile id="34">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="21" y="37" width="6" height="6">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="35">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="26" width="40" height="18"/>
  </objectgroup>
 </tile>
 <tile id="36">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="38" width="44" height="4"/>
  </objectgroup>
  <animation>
   <frame tileid="36" duration="300"/>
   <frame tileid="37" duration="300"/>
   <frame tileid="38" duration="300"/>
   <frame tileid="39" duration="300"/>
  </animation>
 </tile>
 <tile id="40">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="4.5"/>
   <property name="lightColour" type="color" value="#ffffb060"/>
   <property name="lightHeight" type="int" value="20"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="21" y="37" width="6" height="6">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="40" duration="130"/>
   <frame tileid="41" duration="130"/>
   <frame tileid="42" duration="130"/>
   <frame tileid="43" duration="130"/>
  </animation>
 </tile>
 <tile id="44">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="4.5"/>
   <property name="lightColour" type="color" value="#ffffa858"/>
   <property name="lightHeight" type="int" value="6"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="15" y="35" width="18" height="10">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="44" duration="130"/>
   <frame tileid="45" duration="130"/>
   <frame tileid="46" duration="130"/>
   <frame tileid="47" duration="130"/>
  </animation>
 </tile>
 <tile id="48">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="37" width="5" height="5"/>
   <object id="2" x="38" y="37" width="5" height="5"/>
  </objectgroup>
 </tile>
 <tile id="49">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="14" y="35" width="20" height="9"/>
  </objectgroup>
 </tile>
 <tile id="50">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="35" width="14" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="51">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="35" width="14" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="52">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="35" width="14" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="53">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="4"/>
   <property name="lightColour" type="color" value="#ff70e8f0"/>
   <property name="lightHeight" type="int" value="10"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="35" width="14" height="10">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="53" duration="1601"/>
   <frame tileid="54" duration="130"/>
   <frame tileid="55" duration="130"/>
   <frame tileid="56" duration="130"/>
  </animation>
 </tile>
 <tile id="57">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2.5"/>
   <property name="lightColour" type="color" value="#ff70e8f0"/>
   <property name="lightHeight" type="int" value="6"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="35" width="14" height="10">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="57" duration="1669"/>
   <frame tileid="58" duration="130"/>
   <frame tileid="59" duration="130"/>
   <frame tileid="60" duration="130"/>
  </animation>
 </tile>
 <tile id="61">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="3.5"/>
   <property name="lightColour" type="color" value="#ffc090ff"/>
   <property name="lightHeight" type="int" value="10"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="35" width="14" height="10">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="61" duration="1737"/>
   <frame tileid="62" duration="130"/>
   <frame tileid="63" duration="130"/>
   <frame tileid="64" duration="130"/>
  </animation>
 </tile>
 <tile id="65">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2.5"/>
   <property name="lightColour" type="color" value="#ff80f0d0"/>
   <property name="lightHeight" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="35" width="14" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="66">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="3.5"/>
   <property name="lightColour" type="color" value="#ffc090ff"/>
   <property name="lightHeight" type="int" value="18"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="35" width="14" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="67">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="11" y="36" width="26" height="6"/>
  </objectgroup>
 </tile>
 <tile id="68">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="6" y="33" width="36" height="11"/>
  </objectgroup>
 </tile>
 <tile id="69">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="16" y="35" width="16" height="10"/>
  </objectgroup>
 </tile>
</tileset>
