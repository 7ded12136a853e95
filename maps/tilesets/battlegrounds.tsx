<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="battlegrounds" tilewidth="16" tileheight="16" tilecount="624" columns="16">
 <image source="../../public/art/tiles/battlegrounds.png" width="256" height="624"/>
 <tile id="0">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="1">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="2">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="3">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="4">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="5">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="6">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="7">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="8">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="9">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="10">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="11">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="12">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="13">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="14">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="15">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="16">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="17">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="18">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="19">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="20">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="21">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="22">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="23">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="24">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="25">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="26">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="27">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="28">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="29">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="30">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="31">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="32">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="33">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="34">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="35">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="36">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="37">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="38">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="39">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="40">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="41">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="42">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="43">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="44">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="45">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="46">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="47">
  <properties>
   <property name="surface" value="grass"/>
  </properties>
 </tile>
 <tile id="48">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="49">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="50">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="51">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="52">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="53">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="54">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="55">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="56">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="57">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="58">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="59">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="60">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="61">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="62">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="63">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="64">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="65">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="66">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="67">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="68">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="69">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="70">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="71">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="72">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="73">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="74">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="75">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="76">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="77">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="78">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="79">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="80">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="81">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="82">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="83">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="84">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="85">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="86">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="87">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="88">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="89">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="90">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="91">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="92">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="93">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="94">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="95">
  <properties>
   <property name="surface" value="oil"/>
  </properties>
 </tile>
 <tile id="96">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="97">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="98">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="99">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="100">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="101">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="102">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="103">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="104">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="105">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="106">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="107">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="108">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="109">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="110">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="111">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="112">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="113">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="114">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="115">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="116">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="117">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="118">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="119">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="120">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="121">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="122">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="123">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="124">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="125">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="126">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="127">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="128">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="129">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="130">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="131">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="132">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="133">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="134">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="135">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="136">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="137">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="138">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="139">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="140">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="141">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="142">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="143">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="144">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="145">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="146">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="147">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="148">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="149">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="150">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="151">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="152">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="153">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="154">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="155">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="156">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="157">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="158">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="159">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="160">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="161">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="162">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="163">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="164">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="165">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="166">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="167">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="168">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="169">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="170">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="171">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="172">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="173">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="174">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="175">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="176">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="177">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="178">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="179">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="180">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="181">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="182">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="183">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="184">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="185">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="186">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="187">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="188">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="189">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="190">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="191">
  <properties>
   <property name="height" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="192">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="193">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="194">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="195">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="196">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="197">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="198">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="199">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="200">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="201">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="202">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="203">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="204">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="205">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="206">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="207">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="208">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="209">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="210">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="211">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="212">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="213">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="214">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="215">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="216">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="217">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="218">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="219">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="220">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="221">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="222">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="223">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="224">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="225">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="226">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="227">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="228">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="229">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="230">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="231">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="232">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="233">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="234">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="235">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="236">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="237">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="238">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="239">
  <properties>
   <property name="height" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="240">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="240" duration="260"/>
   <frame tileid="288" duration="260"/>
   <frame tileid="336" duration="260"/>
   <frame tileid="384" duration="260"/>
  </animation>
 </tile>
 <tile id="241">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="241" duration="260"/>
   <frame tileid="289" duration="260"/>
   <frame tileid="337" duration="260"/>
   <frame tileid="385" duration="260"/>
  </animation>
 </tile>
 <tile id="242">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="242" duration="260"/>
   <frame tileid="290" duration="260"/>
   <frame tileid="338" duration="260"/>
   <frame tileid="386" duration="260"/>
  </animation>
 </tile>
 <tile id="243">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="243" duration="260"/>
   <frame tileid="291" duration="260"/>
   <frame tileid="339" duration="260"/>
   <frame tileid="387" duration="260"/>
  </animation>
 </tile>
 <tile id="244">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="244" duration="260"/>
   <frame tileid="292" duration="260"/>
   <frame tileid="340" duration="260"/>
   <frame tileid="388" duration="260"/>
  </animation>
 </tile>
 <tile id="245">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="245" duration="260"/>
   <frame tileid="293" duration="260"/>
   <frame tileid="341" duration="260"/>
   <frame tileid="389" duration="260"/>
  </animation>
 </tile>
 <tile id="246">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="246" duration="260"/>
   <frame tileid="294" duration="260"/>
   <frame tileid="342" duration="260"/>
   <frame tileid="390" duration="260"/>
  </animation>
 </tile>
 <tile id="247">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="247" duration="260"/>
   <frame tileid="295" duration="260"/>
   <frame tileid="343" duration="260"/>
   <frame tileid="391" duration="260"/>
  </animation>
 </tile>
 <tile id="248">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="248" duration="260"/>
   <frame tileid="296" duration="260"/>
   <frame tileid="344" duration="260"/>
   <frame tileid="392" duration="260"/>
  </animation>
 </tile>
 <tile id="249">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="249" duration="260"/>
   <frame tileid="297" duration="260"/>
   <frame tileid="345" duration="260"/>
   <frame tileid="393" duration="260"/>
  </animation>
 </tile>
 <tile id="250">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="250" duration="260"/>
   <frame tileid="298" duration="260"/>
   <frame tileid="346" duration="260"/>
   <frame tileid="394" duration="260"/>
  </animation>
 </tile>
 <tile id="251">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="251" duration="260"/>
   <frame tileid="299" duration="260"/>
   <frame tileid="347" duration="260"/>
   <frame tileid="395" duration="260"/>
  </animation>
 </tile>
 <tile id="252">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="252" duration="260"/>
   <frame tileid="300" duration="260"/>
   <frame tileid="348" duration="260"/>
   <frame tileid="396" duration="260"/>
  </animation>
 </tile>
 <tile id="253">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="253" duration="260"/>
   <frame tileid="301" duration="260"/>
   <frame tileid="349" duration="260"/>
   <frame tileid="397" duration="260"/>
  </animation>
 </tile>
 <tile id="254">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="254" duration="260"/>
   <frame tileid="302" duration="260"/>
   <frame tileid="350" duration="260"/>
   <frame tileid="398" duration="260"/>
  </animation>
 </tile>
 <tile id="255">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="255" duration="260"/>
   <frame tileid="303" duration="260"/>
   <frame tileid="351" duration="260"/>
   <frame tileid="399" duration="260"/>
  </animation>
 </tile>
 <tile id="256">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="256" duration="260"/>
   <frame tileid="304" duration="260"/>
   <frame tileid="352" duration="260"/>
   <frame tileid="400" duration="260"/>
  </animation>
 </tile>
 <tile id="257">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="257" duration="260"/>
   <frame tileid="305" duration="260"/>
   <frame tileid="353" duration="260"/>
   <frame tileid="401" duration="260"/>
  </animation>
 </tile>
 <tile id="258">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="258" duration="260"/>
   <frame tileid="306" duration="260"/>
   <frame tileid="354" duration="260"/>
   <frame tileid="402" duration="260"/>
  </animation>
 </tile>
 <tile id="259">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="259" duration="260"/>
   <frame tileid="307" duration="260"/>
   <frame tileid="355" duration="260"/>
   <frame tileid="403" duration="260"/>
  </animation>
 </tile>
 <tile id="260">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="260" duration="260"/>
   <frame tileid="308" duration="260"/>
   <frame tileid="356" duration="260"/>
   <frame tileid="404" duration="260"/>
  </animation>
 </tile>
 <tile id="261">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="261" duration="260"/>
   <frame tileid="309" duration="260"/>
   <frame tileid="357" duration="260"/>
   <frame tileid="405" duration="260"/>
  </animation>
 </tile>
 <tile id="262">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="262" duration="260"/>
   <frame tileid="310" duration="260"/>
   <frame tileid="358" duration="260"/>
   <frame tileid="406" duration="260"/>
  </animation>
 </tile>
 <tile id="263">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="263" duration="260"/>
   <frame tileid="311" duration="260"/>
   <frame tileid="359" duration="260"/>
   <frame tileid="407" duration="260"/>
  </animation>
 </tile>
 <tile id="264">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="264" duration="260"/>
   <frame tileid="312" duration="260"/>
   <frame tileid="360" duration="260"/>
   <frame tileid="408" duration="260"/>
  </animation>
 </tile>
 <tile id="265">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="265" duration="260"/>
   <frame tileid="313" duration="260"/>
   <frame tileid="361" duration="260"/>
   <frame tileid="409" duration="260"/>
  </animation>
 </tile>
 <tile id="266">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="266" duration="260"/>
   <frame tileid="314" duration="260"/>
   <frame tileid="362" duration="260"/>
   <frame tileid="410" duration="260"/>
  </animation>
 </tile>
 <tile id="267">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="267" duration="260"/>
   <frame tileid="315" duration="260"/>
   <frame tileid="363" duration="260"/>
   <frame tileid="411" duration="260"/>
  </animation>
 </tile>
 <tile id="268">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="268" duration="260"/>
   <frame tileid="316" duration="260"/>
   <frame tileid="364" duration="260"/>
   <frame tileid="412" duration="260"/>
  </animation>
 </tile>
 <tile id="269">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="269" duration="260"/>
   <frame tileid="317" duration="260"/>
   <frame tileid="365" duration="260"/>
   <frame tileid="413" duration="260"/>
  </animation>
 </tile>
 <tile id="270">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="270" duration="260"/>
   <frame tileid="318" duration="260"/>
   <frame tileid="366" duration="260"/>
   <frame tileid="414" duration="260"/>
  </animation>
 </tile>
 <tile id="271">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="271" duration="260"/>
   <frame tileid="319" duration="260"/>
   <frame tileid="367" duration="260"/>
   <frame tileid="415" duration="260"/>
  </animation>
 </tile>
 <tile id="272">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="272" duration="260"/>
   <frame tileid="320" duration="260"/>
   <frame tileid="368" duration="260"/>
   <frame tileid="416" duration="260"/>
  </animation>
 </tile>
 <tile id="273">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="273" duration="260"/>
   <frame tileid="321" duration="260"/>
   <frame tileid="369" duration="260"/>
   <frame tileid="417" duration="260"/>
  </animation>
 </tile>
 <tile id="274">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="274" duration="260"/>
   <frame tileid="322" duration="260"/>
   <frame tileid="370" duration="260"/>
   <frame tileid="418" duration="260"/>
  </animation>
 </tile>
 <tile id="275">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="275" duration="260"/>
   <frame tileid="323" duration="260"/>
   <frame tileid="371" duration="260"/>
   <frame tileid="419" duration="260"/>
  </animation>
 </tile>
 <tile id="276">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="276" duration="260"/>
   <frame tileid="324" duration="260"/>
   <frame tileid="372" duration="260"/>
   <frame tileid="420" duration="260"/>
  </animation>
 </tile>
 <tile id="277">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="277" duration="260"/>
   <frame tileid="325" duration="260"/>
   <frame tileid="373" duration="260"/>
   <frame tileid="421" duration="260"/>
  </animation>
 </tile>
 <tile id="278">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="278" duration="260"/>
   <frame tileid="326" duration="260"/>
   <frame tileid="374" duration="260"/>
   <frame tileid="422" duration="260"/>
  </animation>
 </tile>
 <tile id="279">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="279" duration="260"/>
   <frame tileid="327" duration="260"/>
   <frame tileid="375" duration="260"/>
   <frame tileid="423" duration="260"/>
  </animation>
 </tile>
 <tile id="280">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="280" duration="260"/>
   <frame tileid="328" duration="260"/>
   <frame tileid="376" duration="260"/>
   <frame tileid="424" duration="260"/>
  </animation>
 </tile>
 <tile id="281">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="281" duration="260"/>
   <frame tileid="329" duration="260"/>
   <frame tileid="377" duration="260"/>
   <frame tileid="425" duration="260"/>
  </animation>
 </tile>
 <tile id="282">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="282" duration="260"/>
   <frame tileid="330" duration="260"/>
   <frame tileid="378" duration="260"/>
   <frame tileid="426" duration="260"/>
  </animation>
 </tile>
 <tile id="283">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="283" duration="260"/>
   <frame tileid="331" duration="260"/>
   <frame tileid="379" duration="260"/>
   <frame tileid="427" duration="260"/>
  </animation>
 </tile>
 <tile id="284">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="284" duration="260"/>
   <frame tileid="332" duration="260"/>
   <frame tileid="380" duration="260"/>
   <frame tileid="428" duration="260"/>
  </animation>
 </tile>
 <tile id="285">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="285" duration="260"/>
   <frame tileid="333" duration="260"/>
   <frame tileid="381" duration="260"/>
   <frame tileid="429" duration="260"/>
  </animation>
 </tile>
 <tile id="286">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="286" duration="260"/>
   <frame tileid="334" duration="260"/>
   <frame tileid="382" duration="260"/>
   <frame tileid="430" duration="260"/>
  </animation>
 </tile>
 <tile id="287">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="287" duration="260"/>
   <frame tileid="335" duration="260"/>
   <frame tileid="383" duration="260"/>
   <frame tileid="431" duration="260"/>
  </animation>
 </tile>
 <tile id="432">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="432" duration="260"/>
   <frame tileid="480" duration="260"/>
   <frame tileid="528" duration="260"/>
   <frame tileid="576" duration="260"/>
  </animation>
 </tile>
 <tile id="433">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="433" duration="260"/>
   <frame tileid="481" duration="260"/>
   <frame tileid="529" duration="260"/>
   <frame tileid="577" duration="260"/>
  </animation>
 </tile>
 <tile id="434">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="434" duration="260"/>
   <frame tileid="482" duration="260"/>
   <frame tileid="530" duration="260"/>
   <frame tileid="578" duration="260"/>
  </animation>
 </tile>
 <tile id="435">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="435" duration="260"/>
   <frame tileid="483" duration="260"/>
   <frame tileid="531" duration="260"/>
   <frame tileid="579" duration="260"/>
  </animation>
 </tile>
 <tile id="436">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="436" duration="260"/>
   <frame tileid="484" duration="260"/>
   <frame tileid="532" duration="260"/>
   <frame tileid="580" duration="260"/>
  </animation>
 </tile>
 <tile id="437">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="437" duration="260"/>
   <frame tileid="485" duration="260"/>
   <frame tileid="533" duration="260"/>
   <frame tileid="581" duration="260"/>
  </animation>
 </tile>
 <tile id="438">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="438" duration="260"/>
   <frame tileid="486" duration="260"/>
   <frame tileid="534" duration="260"/>
   <frame tileid="582" duration="260"/>
  </animation>
 </tile>
 <tile id="439">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="439" duration="260"/>
   <frame tileid="487" duration="260"/>
   <frame tileid="535" duration="260"/>
   <frame tileid="583" duration="260"/>
  </animation>
 </tile>
 <tile id="440">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="440" duration="260"/>
   <frame tileid="488" duration="260"/>
   <frame tileid="536" duration="260"/>
   <frame tileid="584" duration="260"/>
  </animation>
 </tile>
 <tile id="441">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="441" duration="260"/>
   <frame tileid="489" duration="260"/>
   <frame tileid="537" duration="260"/>
   <frame tileid="585" duration="260"/>
  </animation>
 </tile>
 <tile id="442">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="442" duration="260"/>
   <frame tileid="490" duration="260"/>
   <frame tileid="538" duration="260"/>
   <frame tileid="586" duration="260"/>
  </animation>
 </tile>
 <tile id="443">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="443" duration="260"/>
   <frame tileid="491" duration="260"/>
   <frame tileid="539" duration="260"/>
   <frame tileid="587" duration="260"/>
  </animation>
 </tile>
 <tile id="444">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="444" duration="260"/>
   <frame tileid="492" duration="260"/>
   <frame tileid="540" duration="260"/>
   <frame tileid="588" duration="260"/>
  </animation>
 </tile>
 <tile id="445">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="445" duration="260"/>
   <frame tileid="493" duration="260"/>
   <frame tileid="541" duration="260"/>
   <frame tileid="589" duration="260"/>
  </animation>
 </tile>
 <tile id="446">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="446" duration="260"/>
   <frame tileid="494" duration="260"/>
   <frame tileid="542" duration="260"/>
   <frame tileid="590" duration="260"/>
  </animation>
 </tile>
 <tile id="447">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="447" duration="260"/>
   <frame tileid="495" duration="260"/>
   <frame tileid="543" duration="260"/>
   <frame tileid="591" duration="260"/>
  </animation>
 </tile>
 <tile id="448">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="448" duration="260"/>
   <frame tileid="496" duration="260"/>
   <frame tileid="544" duration="260"/>
   <frame tileid="592" duration="260"/>
  </animation>
 </tile>
 <tile id="449">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="449" duration="260"/>
   <frame tileid="497" duration="260"/>
   <frame tileid="545" duration="260"/>
   <frame tileid="593" duration="260"/>
  </animation>
 </tile>
 <tile id="450">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="450" duration="260"/>
   <frame tileid="498" duration="260"/>
   <frame tileid="546" duration="260"/>
   <frame tileid="594" duration="260"/>
  </animation>
 </tile>
 <tile id="451">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="451" duration="260"/>
   <frame tileid="499" duration="260"/>
   <frame tileid="547" duration="260"/>
   <frame tileid="595" duration="260"/>
  </animation>
 </tile>
 <tile id="452">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="452" duration="260"/>
   <frame tileid="500" duration="260"/>
   <frame tileid="548" duration="260"/>
   <frame tileid="596" duration="260"/>
  </animation>
 </tile>
 <tile id="453">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="453" duration="260"/>
   <frame tileid="501" duration="260"/>
   <frame tileid="549" duration="260"/>
   <frame tileid="597" duration="260"/>
  </animation>
 </tile>
 <tile id="454">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="454" duration="260"/>
   <frame tileid="502" duration="260"/>
   <frame tileid="550" duration="260"/>
   <frame tileid="598" duration="260"/>
  </animation>
 </tile>
 <tile id="455">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="455" duration="260"/>
   <frame tileid="503" duration="260"/>
   <frame tileid="551" duration="260"/>
   <frame tileid="599" duration="260"/>
  </animation>
 </tile>
 <tile id="456">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="456" duration="260"/>
   <frame tileid="504" duration="260"/>
   <frame tileid="552" duration="260"/>
   <frame tileid="600" duration="260"/>
  </animation>
 </tile>
 <tile id="457">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="457" duration="260"/>
   <frame tileid="505" duration="260"/>
   <frame tileid="553" duration="260"/>
   <frame tileid="601" duration="260"/>
  </animation>
 </tile>
 <tile id="458">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="458" duration="260"/>
   <frame tileid="506" duration="260"/>
   <frame tileid="554" duration="260"/>
   <frame tileid="602" duration="260"/>
  </animation>
 </tile>
 <tile id="459">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="459" duration="260"/>
   <frame tileid="507" duration="260"/>
   <frame tileid="555" duration="260"/>
   <frame tileid="603" duration="260"/>
  </animation>
 </tile>
 <tile id="460">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="460" duration="260"/>
   <frame tileid="508" duration="260"/>
   <frame tileid="556" duration="260"/>
   <frame tileid="604" duration="260"/>
  </animation>
 </tile>
 <tile id="461">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="461" duration="260"/>
   <frame tileid="509" duration="260"/>
   <frame tileid="557" duration="260"/>
   <frame tileid="605" duration="260"/>
  </animation>
 </tile>
 <tile id="462">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="462" duration="260"/>
   <frame tileid="510" duration="260"/>
   <frame tileid="558" duration="260"/>
   <frame tileid="606" duration="260"/>
  </animation>
 </tile>
 <tile id="463">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="463" duration="260"/>
   <frame tileid="511" duration="260"/>
   <frame tileid="559" duration="260"/>
   <frame tileid="607" duration="260"/>
  </animation>
 </tile>
 <tile id="464">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="464" duration="260"/>
   <frame tileid="512" duration="260"/>
   <frame tileid="560" duration="260"/>
   <frame tileid="608" duration="260"/>
  </animation>
 </tile>
 <tile id="465">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="465" duration="260"/>
   <frame tileid="513" duration="260"/>
   <frame tileid="561" duration="260"/>
   <frame tileid="609" duration="260"/>
  </animation>
 </tile>
 <tile id="466">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="466" duration="260"/>
   <frame tileid="514" duration="260"/>
   <frame tileid="562" duration="260"/>
   <frame tileid="610" duration="260"/>
  </animation>
 </tile>
 <tile id="467">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="467" duration="260"/>
   <frame tileid="515" duration="260"/>
   <frame tileid="563" duration="260"/>
   <frame tileid="611" duration="260"/>
  </animation>
 </tile>
 <tile id="468">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="468" duration="260"/>
   <frame tileid="516" duration="260"/>
   <frame tileid="564" duration="260"/>
   <frame tileid="612" duration="260"/>
  </animation>
 </tile>
 <tile id="469">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="469" duration="260"/>
   <frame tileid="517" duration="260"/>
   <frame tileid="565" duration="260"/>
   <frame tileid="613" duration="260"/>
  </animation>
 </tile>
 <tile id="470">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="470" duration="260"/>
   <frame tileid="518" duration="260"/>
   <frame tileid="566" duration="260"/>
   <frame tileid="614" duration="260"/>
  </animation>
 </tile>
 <tile id="471">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="471" duration="260"/>
   <frame tileid="519" duration="260"/>
   <frame tileid="567" duration="260"/>
   <frame tileid="615" duration="260"/>
  </animation>
 </tile>
 <tile id="472">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="472" duration="260"/>
   <frame tileid="520" duration="260"/>
   <frame tileid="568" duration="260"/>
   <frame tileid="616" duration="260"/>
  </animation>
 </tile>
 <tile id="473">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="473" duration="260"/>
   <frame tileid="521" duration="260"/>
   <frame tileid="569" duration="260"/>
   <frame tileid="617" duration="260"/>
  </animation>
 </tile>
 <tile id="474">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="474" duration="260"/>
   <frame tileid="522" duration="260"/>
   <frame tileid="570" duration="260"/>
   <frame tileid="618" duration="260"/>
  </animation>
 </tile>
 <tile id="475">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="475" duration="260"/>
   <frame tileid="523" duration="260"/>
   <frame tileid="571" duration="260"/>
   <frame tileid="619" duration="260"/>
  </animation>
 </tile>
 <tile id="476">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="476" duration="260"/>
   <frame tileid="524" duration="260"/>
   <frame tileid="572" duration="260"/>
   <frame tileid="620" duration="260"/>
  </animation>
 </tile>
 <tile id="477">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="477" duration="260"/>
   <frame tileid="525" duration="260"/>
   <frame tileid="573" duration="260"/>
   <frame tileid="621" duration="260"/>
  </animation>
 </tile>
 <tile id="478">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="478" duration="260"/>
   <frame tileid="526" duration="260"/>
   <frame tileid="574" duration="260"/>
   <frame tileid="622" duration="260"/>
  </animation>
 </tile>
 <tile id="479">
  <properties>
   <property name="cost" type="int" value="2"/>
   <property name="floor" type="bool" value="true"/>
   <property name="surface" value="water"/>
  </properties>
  <animation>
   <frame tileid="479" duration="260"/>
   <frame tileid="527" duration="260"/>
   <frame tileid="575" duration="260"/>
   <frame tileid="623" duration="260"/>
  </animation>
 </tile>
 <wangsets>
  <wangset name="Dry grass" type="corner" tile="15">
   <wangcolor name="Dry grass" color="#dcb356" tile="15" probability="1"/>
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
  <wangset name="Oil" type="corner" tile="63">
   <wangcolor name="Oil" color="#372f5e" tile="63" probability="1"/>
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
  <wangset name="Rise" type="corner" tile="111">
   <wangcolor name="Rise" color="#9ccd66" tile="111" probability="1"/>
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
  <wangset name="Ledge" type="corner" tile="159">
   <wangcolor name="Ledge" color="#bbb0aa" tile="159" probability="1"/>
   <wangtile tileid="144" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="145" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="146" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="147" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="148" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="149" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="150" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="151" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="152" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="153" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="154" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="155" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="156" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="157" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="158" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="159" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="160" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="161" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="162" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="163" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="164" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="165" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="166" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="167" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="168" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="169" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="170" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="171" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="172" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="173" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="174" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="175" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="176" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="177" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="178" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="179" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="180" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="181" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="182" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="183" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="184" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="185" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="186" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="187" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="188" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="189" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="190" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="191" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Terrace" type="corner" tile="207">
   <wangcolor name="Terrace" color="#b4bbc4" tile="207" probability="1"/>
   <wangtile tileid="192" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="193" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="194" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="195" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="196" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="197" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="198" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="199" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="200" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="201" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="202" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="203" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="204" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="205" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="206" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="207" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="208" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="209" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="210" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="211" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="212" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="213" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="214" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="215" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="216" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="217" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="218" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="219" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="220" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="221" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="222" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="223" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="224" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="225" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="226" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="227" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="228" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="229" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="230" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="231" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="232" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="233" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="234" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="235" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="236" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="237" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="238" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="239" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Shallows" type="corner" tile="255">
   <wangcolor name="Shallows" color="#74c3dc" tile="255" probability="1"/>
   <wangtile tileid="240" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="241" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="242" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="243" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="244" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="245" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="246" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="247" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="248" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="249" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="250" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="251" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="252" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="253" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="254" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="255" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="256" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="257" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="258" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="259" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="260" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="261" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="262" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="263" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="264" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="265" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="266" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="267" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="268" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="269" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="270" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="271" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="272" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="273" wangid="0,0,0,0,0,0,0,1"/>
   <wangtile tileid="274" wangid="0,1,0,0,0,0,0,0"/>
   <wangtile tileid="275" wangid="0,1,0,0,0,0,0,1"/>
   <wangtile tileid="276" wangid="0,0,0,0,0,1,0,0"/>
   <wangtile tileid="277" wangid="0,0,0,0,0,1,0,1"/>
   <wangtile tileid="278" wangid="0,1,0,0,0,1,0,0"/>
   <wangtile tileid="279" wangid="0,1,0,0,0,1,0,1"/>
   <wangtile tileid="280" wangid="0,0,0,1,0,0,0,0"/>
   <wangtile tileid="281" wangid="0,0,0,1,0,0,0,1"/>
   <wangtile tileid="282" wangid="0,1,0,1,0,0,0,0"/>
   <wangtile tileid="283" wangid="0,1,0,1,0,0,0,1"/>
   <wangtile tileid="284" wangid="0,0,0,1,0,1,0,0"/>
   <wangtile tileid="285" wangid="0,0,0,1,0,1,0,1"/>
   <wangtile tileid="286" wangid="0,1,0,1,0,1,0,0"/>
   <wangtile tileid="287" wangid="0,1,0,1,0,1,0,1"/>
  </wangset>
  <wangset name="Cave shallows" type="corner" tile="447">
   <wangcolor name="Cave shallows" color="#3fd0cf" tile="447" probability="1"/>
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
