<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="trees" tilewidth="48" tileheight="72" tilecount="16" columns="8">
 <image source="../../public/art/tiles/trees.png" width="384" height="144"/>
 <tile id="0">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="18" y="59" width="12" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="1">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="18" y="59" width="12" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="2">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="18" y="59" width="12" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="3">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="18" y="59" width="12" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="4">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="59" width="14" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="5">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="17" y="59" width="14" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="6">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="20" y="60" width="8" height="8">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="7">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="18" y="59" width="12" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="8">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="18" y="59" width="12" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="9">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="18" y="59" width="12" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="10">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="18" y="59" width="12" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="11">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="18" y="59" width="12" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="12">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="18" y="59" width="12" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="13">
  <properties>
   <property name="foot" type="int" value="8"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="18" y="59" width="12" height="10">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
</tileset>
