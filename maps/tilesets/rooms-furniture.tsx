<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="rooms-furniture" tilewidth="48" tileheight="48" tilecount="108" columns="12">
 <image source="../../public/art/tiles/rooms-furniture.png" width="576" height="432"/>
 <tile id="0">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="28" width="42" height="15"/>
  </objectgroup>
 </tile>
 <tile id="1">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="28" width="42" height="15"/>
  </objectgroup>
 </tile>
 <tile id="2">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2"/>
   <property name="lightColour" type="color" value="#ffffd090"/>
   <property name="lightHeight" type="int" value="14"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="28" width="42" height="15"/>
  </objectgroup>
 </tile>
 <tile id="3">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2"/>
   <property name="lightColour" type="color" value="#ffffd090"/>
   <property name="lightHeight" type="int" value="12"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="28" width="42" height="15"/>
  </objectgroup>
 </tile>
 <tile id="4">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="28" width="42" height="15"/>
  </objectgroup>
 </tile>
 <tile id="5">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="28" width="42" height="15"/>
  </objectgroup>
 </tile>
 <tile id="6">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="28" width="42" height="15"/>
  </objectgroup>
 </tile>
 <tile id="7">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2"/>
   <property name="lightColour" type="color" value="#ffffd090"/>
   <property name="lightHeight" type="int" value="16"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="12" y="28" width="24" height="15">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="7" duration="140"/>
   <frame tileid="8" duration="140"/>
   <frame tileid="9" duration="140"/>
   <frame tileid="10" duration="140"/>
  </animation>
 </tile>
 <tile id="11">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2"/>
   <property name="lightColour" type="color" value="#ffffd090"/>
   <property name="lightHeight" type="int" value="16"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="12" y="28" width="24" height="15">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="11" duration="140"/>
   <frame tileid="12" duration="140"/>
   <frame tileid="13" duration="140"/>
   <frame tileid="14" duration="140"/>
  </animation>
 </tile>
 <tile id="15">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="32" width="48" height="11"/>
  </objectgroup>
 </tile>
 <tile id="16">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2.5"/>
   <property name="lightColour" type="color" value="#ffffd090"/>
   <property name="lightHeight" type="int" value="12"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="32" width="48" height="11"/>
  </objectgroup>
 </tile>
 <tile id="17">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="32" width="48" height="11"/>
  </objectgroup>
 </tile>
 <tile id="18">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="32" width="48" height="11"/>
  </objectgroup>
 </tile>
 <tile id="19">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="20.5" y="38" width="7" height="5">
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
   <object id="1" x="20.5" y="38" width="7" height="5">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="21">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="38" width="32" height="5"/>
  </objectgroup>
 </tile>
 <tile id="22">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="14" y="31" width="20" height="12"/>
  </objectgroup>
 </tile>
 <tile id="23">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="14" y="31" width="20" height="12"/>
  </objectgroup>
 </tile>
 <tile id="24">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="13" y="13" width="22" height="30"/>
  </objectgroup>
 </tile>
 <tile id="25">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="13" y="13" width="22" height="30"/>
  </objectgroup>
 </tile>
 <tile id="26">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="13" y="13" width="22" height="30"/>
  </objectgroup>
 </tile>
 <tile id="27">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="31" width="32" height="12"/>
  </objectgroup>
 </tile>
 <tile id="28">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="31" width="32" height="12"/>
  </objectgroup>
 </tile>
 <tile id="29">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="31" width="32" height="12"/>
  </objectgroup>
 </tile>
 <tile id="30">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="31" width="32" height="12"/>
  </objectgroup>
 </tile>
 <tile id="31">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="31" width="32" height="12"/>
  </objectgroup>
 </tile>
 <tile id="32">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="31" width="32" height="12"/>
  </objectgroup>
 </tile>
 <tile id="33">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="31" width="32" height="12"/>
  </objectgroup>
 </tile>
 <tile id="34">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="12" y="31" width="24" height="12"/>
  </objectgroup>
 </tile>
 <tile id="35">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="12" y="31" width="24" height="12"/>
  </objectgroup>
 </tile>
 <tile id="36">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2.5"/>
   <property name="lightColour" type="color" value="#ffffd090"/>
   <property name="lightHeight" type="int" value="14"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="18" y="34" width="12" height="9"/>
  </objectgroup>
  <animation>
   <frame tileid="36" duration="140"/>
   <frame tileid="37" duration="140"/>
   <frame tileid="38" duration="140"/>
   <frame tileid="39" duration="140"/>
  </animation>
 </tile>
 <tile id="40">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="31" width="32" height="12"/>
  </objectgroup>
 </tile>
 <tile id="41">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="19.5" y="36" width="9" height="7">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="42">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="3"/>
   <property name="lightColour" type="color" value="#ffffd090"/>
   <property name="lightHeight" type="int" value="22"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="19.5" y="36" width="9" height="7">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="42" duration="140"/>
   <frame tileid="43" duration="140"/>
   <frame tileid="44" duration="140"/>
   <frame tileid="45" duration="140"/>
  </animation>
 </tile>
 <tile id="46">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <animation>
   <frame tileid="46" duration="700"/>
   <frame tileid="47" duration="700"/>
   <frame tileid="48" duration="700"/>
   <frame tileid="49" duration="700"/>
  </animation>
 </tile>
 <tile id="50">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="3.5"/>
   <property name="lightColour" type="color" value="#ffffb868"/>
   <property name="lightHeight" type="int" value="6"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="16" y="33" width="16" height="10">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="50" duration="200"/>
   <frame tileid="51" duration="200"/>
   <frame tileid="52" duration="200"/>
   <frame tileid="53" duration="200"/>
  </animation>
 </tile>
 <tile id="54">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="1.5"/>
   <property name="lightColour" type="color" value="#ffffd090"/>
   <property name="lightHeight" type="int" value="2"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="12" y="29" width="24" height="14">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="54" duration="220"/>
   <frame tileid="55" duration="220"/>
   <frame tileid="56" duration="220"/>
   <frame tileid="57" duration="220"/>
  </animation>
 </tile>
 <tile id="58">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2"/>
   <property name="lightColour" type="color" value="#ffffd090"/>
   <property name="lightHeight" type="int" value="6"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="12" y="29" width="24" height="14">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="58" duration="240"/>
   <frame tileid="59" duration="240"/>
   <frame tileid="60" duration="240"/>
   <frame tileid="61" duration="240"/>
  </animation>
 </tile>
 <tile id="62">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2"/>
   <property name="lightColour" type="color" value="#ffffd090"/>
   <property name="lightHeight" type="int" value="6"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="12" y="29" width="24" height="14">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="62" duration="260"/>
   <frame tileid="63" duration="260"/>
   <frame tileid="64" duration="260"/>
   <frame tileid="65" duration="260"/>
  </animation>
 </tile>
 <tile id="66">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="19.5" y="36" width="9" height="7">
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
   <object id="1" x="6" y="32" width="36" height="11"/>
  </objectgroup>
 </tile>
 <tile id="68">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="10" y="29" width="28" height="14"/>
  </objectgroup>
 </tile>
 <tile id="69">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="19.5" y="36" width="9" height="7">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="70">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="12" y="29" width="24" height="14">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="70" duration="220"/>
   <frame tileid="71" duration="220"/>
   <frame tileid="72" duration="220"/>
   <frame tileid="73" duration="220"/>
  </animation>
 </tile>
 <tile id="74">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="12" y="29" width="24" height="14">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="75">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="38" width="42" height="5"/>
  </objectgroup>
 </tile>
 <tile id="76">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="38" width="42" height="5"/>
  </objectgroup>
 </tile>
 <tile id="77">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="3.5"/>
   <property name="lightColour" type="color" value="#ffffd090"/>
   <property name="lightHeight" type="int" value="28"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="16" y="33" width="16" height="10">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="77" duration="140"/>
   <frame tileid="78" duration="140"/>
   <frame tileid="79" duration="140"/>
   <frame tileid="80" duration="140"/>
  </animation>
 </tile>
 <tile id="81">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2"/>
   <property name="lightColour" type="color" value="#ffffd090"/>
   <property name="lightHeight" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="16" y="33" width="16" height="10">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="81" duration="140"/>
   <frame tileid="82" duration="140"/>
   <frame tileid="83" duration="140"/>
   <frame tileid="84" duration="140"/>
  </animation>
 </tile>
 <tile id="85">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="16" y="33" width="16" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="86">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="6" y="32" width="36" height="11"/>
  </objectgroup>
 </tile>
 <tile id="87">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
 </tile>
 <tile id="88">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="16" y="33" width="16" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="89">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="12" y="37" width="24" height="6"/>
  </objectgroup>
 </tile>
 <tile id="90">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="12" y="29" width="24" height="14">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="91">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="12" y="29" width="24" height="14">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="92">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="3.5"/>
   <property name="lightColour" type="color" value="#ffffd090"/>
   <property name="lightHeight" type="int" value="18"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="19.5" y="36" width="9" height="7">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="92" duration="140"/>
   <frame tileid="93" duration="140"/>
   <frame tileid="94" duration="140"/>
   <frame tileid="95" duration="140"/>
  </animation>
 </tile>
 <tile id="96">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="16" y="31" width="16" height="12"/>
  </objectgroup>
 </tile>
 <tile id="97">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="12" y="37" width="24" height="6"/>
  </objectgroup>
 </tile>
 <tile id="98">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="16" y="33" width="16" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="99">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="32" width="48" height="11"/>
  </objectgroup>
 </tile>
 <tile id="100">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="light" type="float" value="2.5"/>
   <property name="lightColour" type="color" value="#ffffd090"/>
   <property name="lightHeight" type="int" value="12"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="32" width="48" height="11"/>
  </objectgroup>
 </tile>
 <tile id="101">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="16" y="33" width="16" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="102">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="16" y="33" width="16" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="103">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="16" y="33" width="16" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="104">
  <properties>
   <property name="foot" type="int" value="8"/>
   <property name="seeOver" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="16" y="33" width="16" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
</tileset>
