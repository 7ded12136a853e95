<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="fen-chapel" tilewidth="16" tileheight="16" tilecount="480" columns="16">
 <image source="../../public/art/tiles/fen-chapel.png" width="256" height="480"/>
 <tile id="96">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="96" duration="320"/>
   <frame tileid="144" duration="320"/>
   <frame tileid="192" duration="320"/>
   <frame tileid="240" duration="320"/>
  </animation>
 </tile>
 <tile id="97">
  <animation>
   <frame tileid="97" duration="320"/>
   <frame tileid="145" duration="320"/>
   <frame tileid="193" duration="320"/>
   <frame tileid="241" duration="320"/>
  </animation>
 </tile>
 <tile id="98">
  <animation>
   <frame tileid="98" duration="320"/>
   <frame tileid="146" duration="320"/>
   <frame tileid="194" duration="320"/>
   <frame tileid="242" duration="320"/>
  </animation>
 </tile>
 <tile id="99">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="99" duration="320"/>
   <frame tileid="147" duration="320"/>
   <frame tileid="195" duration="320"/>
   <frame tileid="243" duration="320"/>
  </animation>
 </tile>
 <tile id="100">
  <animation>
   <frame tileid="100" duration="320"/>
   <frame tileid="148" duration="320"/>
   <frame tileid="196" duration="320"/>
   <frame tileid="244" duration="320"/>
  </animation>
 </tile>
 <tile id="101">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="101" duration="320"/>
   <frame tileid="149" duration="320"/>
   <frame tileid="197" duration="320"/>
   <frame tileid="245" duration="320"/>
  </animation>
 </tile>
 <tile id="102">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="102" duration="320"/>
   <frame tileid="150" duration="320"/>
   <frame tileid="198" duration="320"/>
   <frame tileid="246" duration="320"/>
  </animation>
 </tile>
 <tile id="103">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="103" duration="320"/>
   <frame tileid="151" duration="320"/>
   <frame tileid="199" duration="320"/>
   <frame tileid="247" duration="320"/>
  </animation>
 </tile>
 <tile id="104">
  <animation>
   <frame tileid="104" duration="320"/>
   <frame tileid="152" duration="320"/>
   <frame tileid="200" duration="320"/>
   <frame tileid="248" duration="320"/>
  </animation>
 </tile>
 <tile id="105">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="105" duration="320"/>
   <frame tileid="153" duration="320"/>
   <frame tileid="201" duration="320"/>
   <frame tileid="249" duration="320"/>
  </animation>
 </tile>
 <tile id="106">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="106" duration="320"/>
   <frame tileid="154" duration="320"/>
   <frame tileid="202" duration="320"/>
   <frame tileid="250" duration="320"/>
  </animation>
 </tile>
 <tile id="107">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="107" duration="320"/>
   <frame tileid="155" duration="320"/>
   <frame tileid="203" duration="320"/>
   <frame tileid="251" duration="320"/>
  </animation>
 </tile>
 <tile id="108">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="108" duration="320"/>
   <frame tileid="156" duration="320"/>
   <frame tileid="204" duration="320"/>
   <frame tileid="252" duration="320"/>
  </animation>
 </tile>
 <tile id="109">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="109" duration="320"/>
   <frame tileid="157" duration="320"/>
   <frame tileid="205" duration="320"/>
   <frame tileid="253" duration="320"/>
  </animation>
 </tile>
 <tile id="110">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="110" duration="320"/>
   <frame tileid="158" duration="320"/>
   <frame tileid="206" duration="320"/>
   <frame tileid="254" duration="320"/>
  </animation>
 </tile>
 <tile id="111">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="111" duration="320"/>
   <frame tileid="159" duration="320"/>
   <frame tileid="207" duration="320"/>
   <frame tileid="255" duration="320"/>
  </animation>
 </tile>
 <tile id="112">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="112" duration="320"/>
   <frame tileid="160" duration="320"/>
   <frame tileid="208" duration="320"/>
   <frame tileid="256" duration="320"/>
  </animation>
 </tile>
 <tile id="113">
  <animation>
   <frame tileid="113" duration="320"/>
   <frame tileid="161" duration="320"/>
   <frame tileid="209" duration="320"/>
   <frame tileid="257" duration="320"/>
  </animation>
 </tile>
 <tile id="114">
  <animation>
   <frame tileid="114" duration="320"/>
   <frame tileid="162" duration="320"/>
   <frame tileid="210" duration="320"/>
   <frame tileid="258" duration="320"/>
  </animation>
 </tile>
 <tile id="115">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="115" duration="320"/>
   <frame tileid="163" duration="320"/>
   <frame tileid="211" duration="320"/>
   <frame tileid="259" duration="320"/>
  </animation>
 </tile>
 <tile id="116">
  <animation>
   <frame tileid="116" duration="320"/>
   <frame tileid="164" duration="320"/>
   <frame tileid="212" duration="320"/>
   <frame tileid="260" duration="320"/>
  </animation>
 </tile>
 <tile id="117">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="117" duration="320"/>
   <frame tileid="165" duration="320"/>
   <frame tileid="213" duration="320"/>
   <frame tileid="261" duration="320"/>
  </animation>
 </tile>
 <tile id="118">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="118" duration="320"/>
   <frame tileid="166" duration="320"/>
   <frame tileid="214" duration="320"/>
   <frame tileid="262" duration="320"/>
  </animation>
 </tile>
 <tile id="119">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="119" duration="320"/>
   <frame tileid="167" duration="320"/>
   <frame tileid="215" duration="320"/>
   <frame tileid="263" duration="320"/>
  </animation>
 </tile>
 <tile id="120">
  <animation>
   <frame tileid="120" duration="320"/>
   <frame tileid="168" duration="320"/>
   <frame tileid="216" duration="320"/>
   <frame tileid="264" duration="320"/>
  </animation>
 </tile>
 <tile id="121">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="121" duration="320"/>
   <frame tileid="169" duration="320"/>
   <frame tileid="217" duration="320"/>
   <frame tileid="265" duration="320"/>
  </animation>
 </tile>
 <tile id="122">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="122" duration="320"/>
   <frame tileid="170" duration="320"/>
   <frame tileid="218" duration="320"/>
   <frame tileid="266" duration="320"/>
  </animation>
 </tile>
 <tile id="123">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="123" duration="320"/>
   <frame tileid="171" duration="320"/>
   <frame tileid="219" duration="320"/>
   <frame tileid="267" duration="320"/>
  </animation>
 </tile>
 <tile id="124">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="124" duration="320"/>
   <frame tileid="172" duration="320"/>
   <frame tileid="220" duration="320"/>
   <frame tileid="268" duration="320"/>
  </animation>
 </tile>
 <tile id="125">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="125" duration="320"/>
   <frame tileid="173" duration="320"/>
   <frame tileid="221" duration="320"/>
   <frame tileid="269" duration="320"/>
  </animation>
 </tile>
 <tile id="126">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="126" duration="320"/>
   <frame tileid="174" duration="320"/>
   <frame tileid="222" duration="320"/>
   <frame tileid="270" duration="320"/>
  </animation>
 </tile>
 <tile id="127">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="127" duration="320"/>
   <frame tileid="175" duration="320"/>
   <frame tileid="223" duration="320"/>
   <frame tileid="271" duration="320"/>
  </animation>
 </tile>
 <tile id="128">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="128" duration="320"/>
   <frame tileid="176" duration="320"/>
   <frame tileid="224" duration="320"/>
   <frame tileid="272" duration="320"/>
  </animation>
 </tile>
 <tile id="129">
  <animation>
   <frame tileid="129" duration="320"/>
   <frame tileid="177" duration="320"/>
   <frame tileid="225" duration="320"/>
   <frame tileid="273" duration="320"/>
  </animation>
 </tile>
 <tile id="130">
  <animation>
   <frame tileid="130" duration="320"/>
   <frame tileid="178" duration="320"/>
   <frame tileid="226" duration="320"/>
   <frame tileid="274" duration="320"/>
  </animation>
 </tile>
 <tile id="131">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="131" duration="320"/>
   <frame tileid="179" duration="320"/>
   <frame tileid="227" duration="320"/>
   <frame tileid="275" duration="320"/>
  </animation>
 </tile>
 <tile id="132">
  <animation>
   <frame tileid="132" duration="320"/>
   <frame tileid="180" duration="320"/>
   <frame tileid="228" duration="320"/>
   <frame tileid="276" duration="320"/>
  </animation>
 </tile>
 <tile id="133">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="133" duration="320"/>
   <frame tileid="181" duration="320"/>
   <frame tileid="229" duration="320"/>
   <frame tileid="277" duration="320"/>
  </animation>
 </tile>
 <tile id="134">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="134" duration="320"/>
   <frame tileid="182" duration="320"/>
   <frame tileid="230" duration="320"/>
   <frame tileid="278" duration="320"/>
  </animation>
 </tile>
 <tile id="135">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="135" duration="320"/>
   <frame tileid="183" duration="320"/>
   <frame tileid="231" duration="320"/>
   <frame tileid="279" duration="320"/>
  </animation>
 </tile>
 <tile id="136">
  <animation>
   <frame tileid="136" duration="320"/>
   <frame tileid="184" duration="320"/>
   <frame tileid="232" duration="320"/>
   <frame tileid="280" duration="320"/>
  </animation>
 </tile>
 <tile id="137">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="137" duration="320"/>
   <frame tileid="185" duration="320"/>
   <frame tileid="233" duration="320"/>
   <frame tileid="281" duration="320"/>
  </animation>
 </tile>
 <tile id="138">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="138" duration="320"/>
   <frame tileid="186" duration="320"/>
   <frame tileid="234" duration="320"/>
   <frame tileid="282" duration="320"/>
  </animation>
 </tile>
 <tile id="139">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="139" duration="320"/>
   <frame tileid="187" duration="320"/>
   <frame tileid="235" duration="320"/>
   <frame tileid="283" duration="320"/>
  </animation>
 </tile>
 <tile id="140">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="140" duration="320"/>
   <frame tileid="188" duration="320"/>
   <frame tileid="236" duration="320"/>
   <frame tileid="284" duration="320"/>
  </animation>
 </tile>
 <tile id="141">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="141" duration="320"/>
   <frame tileid="189" duration="320"/>
   <frame tileid="237" duration="320"/>
   <frame tileid="285" duration="320"/>
  </animation>
 </tile>
 <tile id="142">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="142" duration="320"/>
   <frame tileid="190" duration="320"/>
   <frame tileid="238" duration="320"/>
   <frame tileid="286" duration="320"/>
  </animation>
 </tile>
 <tile id="143">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="143" duration="320"/>
   <frame tileid="191" duration="320"/>
   <frame tileid="239" duration="320"/>
   <frame tileid="287" duration="320"/>
  </animation>
 </tile>
 <tile id="288">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="289">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="290">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="291">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="292">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="293">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="294">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="295">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="296">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="297">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="298">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="299">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="300">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="301">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="302">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="303">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="304">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="305">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="306">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="307">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="308">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="309">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="310">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="311">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="312">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="313">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="314">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="315">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="316">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="317">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="318">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="319">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="320">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="321">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="322">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="323">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="324">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="325">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="326">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="327">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="328">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="329">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="330">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="331">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="332">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="333">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="334">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="335">
  <properties>
   <property name="cost" type="int" value="1"/>
   <property name="height" type="int" value="1"/>
   <property name="surface" value="bare"/>
  </properties>
 </tile>
 <tile id="384">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="385">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="386">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="387">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="388">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="389">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="390">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="391">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="392">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="393">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="394">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="395">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="396">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="397">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="398">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="399">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="400">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="401">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="402">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="403">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="404">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="405">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="406">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="407">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="408">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="409">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="410">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="411">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="412">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="413">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="414">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="415">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="416">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="417">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="418">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="419">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="420">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="421">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="422">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="423">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="424">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="425">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="426">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="427">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="428">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="429">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="430">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="431">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="432">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="433">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="434">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="435">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="436">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="437">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="438">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="439">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="440">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="441">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="442">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="443">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="444">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="445">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="446">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="447">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="448">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="449">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="450">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="451">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="452">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="453">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="454">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="455">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="456">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="457">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="458">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="459">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="460">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="461">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="462">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="463">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="464">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="465">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="466">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="467">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="468">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="469">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="470">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="471">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="472">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="473">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="474">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="475">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="476">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="477">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="478">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="479">
  <properties>
   <property name="collides" type="bool" value="true"/>
  </properties>
 </tile>
 <wangsets>
  <wangset name="Flagstones" type="corner" tile="15">
   <wangcolor name="Flagstones" color="#7a8a84" tile="15" probability="1"/>
   <wangtile tileid="0" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="2" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="3" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="4" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="5" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="6" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="7" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="8" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="9" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="10" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="11" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="12" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="13" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="14" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="15" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="16" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="17" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="18" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="19" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="20" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="21" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="22" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="23" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="24" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="25" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="26" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="27" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="28" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="29" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="30" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="31" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="32" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="33" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="34" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="35" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="36" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="37" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="38" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="39" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="40" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="41" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="42" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="43" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="44" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="45" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="46" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="47" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Carpet" type="corner" tile="63">
   <wangcolor name="Carpet" color="#93303e" tile="63" probability="1"/>
   <wangtile tileid="48" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="49" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="50" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="51" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="52" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="53" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="54" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="55" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="56" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="57" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="58" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="59" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="60" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="61" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="62" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="63" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="64" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="65" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="66" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="67" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="68" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="69" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="70" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="71" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="72" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="73" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="74" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="75" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="76" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="77" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="78" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="79" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="80" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="81" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="82" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="83" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="84" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="85" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="86" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="87" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="88" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="89" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="90" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="91" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="92" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="93" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="94" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="95" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Flood" type="corner" tile="111">
   <wangcolor name="Flood" color="#4a8f7e" tile="111" probability="1"/>
   <wangtile tileid="96" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="97" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="98" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="99" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="100" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="101" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="102" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="103" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="104" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="105" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="106" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="107" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="108" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="109" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="110" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="111" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="112" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="113" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="114" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="115" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="116" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="117" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="118" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="119" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="120" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="121" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="122" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="123" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="124" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="125" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="126" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="127" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="128" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="129" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="130" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="131" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="132" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="133" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="134" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="135" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="136" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="137" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="138" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="139" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="140" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="141" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="142" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="143" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Dais" type="corner" tile="303">
   <wangcolor name="Dais" color="#a2b0a0" tile="303" probability="1"/>
   <wangtile tileid="288" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="289" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="290" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="291" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="292" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="293" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="294" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="295" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="296" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="297" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="298" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="299" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="300" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="301" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="302" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="303" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="304" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="305" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="306" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="307" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="308" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="309" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="310" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="311" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="312" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="313" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="314" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="315" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="316" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="317" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="318" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="319" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="320" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="321" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="322" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="323" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="324" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="325" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="326" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="327" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="328" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="329" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="330" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="331" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="332" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="333" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="334" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="335" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Gloom" type="corner" tile="351">
   <wangcolor name="Gloom" color="#11183e" tile="351" probability="1"/>
   <wangtile tileid="336" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="337" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="338" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="339" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="340" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="341" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="342" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="343" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="344" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="345" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="346" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="347" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="348" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="349" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="350" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="351" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="352" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="353" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="354" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="355" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="356" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="357" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="358" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="359" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="360" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="361" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="362" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="363" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="364" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="365" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="366" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="367" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="368" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="369" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="370" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="371" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="372" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="373" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="374" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="375" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="376" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="377" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="378" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="379" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="380" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="381" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="382" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="383" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Wall face" type="corner" tile="399">
   <wangcolor name="Wall face" color="#566668" tile="399" probability="1"/>
   <wangtile tileid="384" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="385" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="386" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="387" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="388" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="389" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="390" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="391" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="392" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="393" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="394" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="395" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="396" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="397" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="398" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="399" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="400" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="401" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="402" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="403" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="404" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="405" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="406" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="407" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="408" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="409" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="410" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="411" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="412" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="413" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="414" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="415" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="416" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="417" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="418" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="419" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="420" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="421" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="422" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="423" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="424" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="425" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="426" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="427" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="428" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="429" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="430" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="431" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Wall top" type="corner" tile="447">
   <wangcolor name="Wall top" color="#232838" tile="447" probability="1"/>
   <wangtile tileid="432" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="433" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="434" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="435" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="436" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="437" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="438" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="439" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="440" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="441" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="442" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="443" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="444" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="445" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="446" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="447" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="448" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="449" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="450" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="451" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="452" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="453" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="454" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="455" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="456" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="457" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="458" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="459" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="460" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="461" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="462" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="463" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="464" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="465" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="466" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="467" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="468" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="469" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="470" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="471" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="472" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="473" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="474" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="475" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="476" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="477" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="478" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="479" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
 </wangsets>
</tileset>
