<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="fen-props" tilewidth="48" tileheight="48" tilecount="72" columns="12">
 <image source="../../public/art/tiles/fen-props.png" width="576" height="288"/>
 <tile id="0">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <animation>
   <frame tileid="0" duration="420"/>
   <frame tileid="1" duration="420"/>
   <frame tileid="2" duration="420"/>
   <frame tileid="3" duration="420"/>
  </animation>
 </tile>
 <tile id="4">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <animation>
   <frame tileid="4" duration="480"/>
   <frame tileid="5" duration="480"/>
   <frame tileid="6" duration="480"/>
   <frame tileid="7" duration="480"/>
  </animation>
 </tile>
 <tile id="8">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <animation>
   <frame tileid="8" duration="380"/>
   <frame tileid="9" duration="380"/>
   <frame tileid="10" duration="380"/>
   <frame tileid="11" duration="380"/>
  </animation>
 </tile>
 <tile id="12">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <animation>
   <frame tileid="12" duration="150"/>
   <frame tileid="13" duration="150"/>
   <frame tileid="14" duration="150"/>
   <frame tileid="15" duration="150"/>
  </animation>
 </tile>
 <tile id="16">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="17">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="18">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="15" y="35" width="18" height="10">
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
   <object id="1" x="15" y="35" width="18" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="20">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="16" y="35" width="16" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="21">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="9" y="33" width="30" height="14">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="22">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="3.5"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="24"/>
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
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="21" y="37" width="6" height="6">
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
   <object id="1" x="23" y="38.5" width="18" height="3"/>
  </objectgroup>
 </tile>
 <tile id="25">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="34" width="38" height="12">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="25" duration="520"/>
   <frame tileid="26" duration="520"/>
   <frame tileid="27" duration="520"/>
   <frame tileid="28" duration="520"/>
  </animation>
 </tile>
 <tile id="29">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="34" width="38" height="12">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="29" duration="600"/>
   <frame tileid="30" duration="600"/>
   <frame tileid="31" duration="600"/>
   <frame tileid="32" duration="600"/>
  </animation>
 </tile>
 <tile id="33">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="7" y="35" width="34" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="34">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="13" y="35" width="22" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="35">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="6" y="37.5" width="36" height="5"/>
  </objectgroup>
 </tile>
 <tile id="36">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="6" y="37.5" width="36" height="5"/>
  </objectgroup>
 </tile>
 <tile id="37">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2.5"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="20"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="34" width="38" height="12"/>
  </objectgroup>
 </tile>
 <tile id="38">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2.5"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="20"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="34" width="38" height="12"/>
  </objectgroup>
 </tile>
 <tile id="39">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="14" y="36" width="20" height="8">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="40">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="19" y="36.5" width="10" height="7">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="41">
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
 <tile id="42">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <animation>
   <frame tileid="42" duration="2200"/>
   <frame tileid="43" duration="200"/>
   <frame tileid="44" duration="500"/>
   <frame tileid="45" duration="200"/>
  </animation>
 </tile>
 <tile id="46">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="12" y="35" width="24" height="10">
    <ellipse/>
   </object>
  </objectgroup>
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
 <tile id="49">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="16.5" y="35" width="15" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="50">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="36" width="46" height="8"/>
  </objectgroup>
 </tile>
 <tile id="51">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="16" y="36" width="16" height="8"/>
  </objectgroup>
 </tile>
 <tile id="52">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="10"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="19" y="37" width="10" height="6">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="52" duration="150"/>
   <frame tileid="53" duration="150"/>
   <frame tileid="54" duration="150"/>
   <frame tileid="55" duration="150"/>
  </animation>
 </tile>
 <tile id="56">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2"/>
   <property name="lightColour" type="color" value="#ffffc878"/>
   <property name="lightHeight" type="int" value="16"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="34" width="38" height="12"/>
  </objectgroup>
  <animation>
   <frame tileid="56" duration="150"/>
   <frame tileid="57" duration="150"/>
   <frame tileid="58" duration="150"/>
   <frame tileid="59" duration="150"/>
  </animation>
 </tile>
 <tile id="60">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="35.5" width="14" height="9">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="61">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="19" y="36.5" width="10" height="7">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="62">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="9" y="34" width="30" height="12"/>
  </objectgroup>
 </tile>
 <tile id="63">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="10" y="34" width="28" height="12">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="64">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="19" y="37" width="10" height="6">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="65">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="19" y="37" width="10" height="6">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="66">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="15" y="35" width="18" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="67">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="15" y="35.5" width="18" height="9">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="67" duration="260"/>
   <frame tileid="68" duration="260"/>
   <frame tileid="69" duration="260"/>
   <frame tileid="70" duration="260"/>
  </animation>
 </tile>
</tileset>
