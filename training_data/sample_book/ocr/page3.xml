<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/standards/alto/ns-v3# http://www.loc.gov/alto/v3/alto-3-0.xsd">
	<Description>
		<MeasurementUnit>pixel</MeasurementUnit>
		<sourceImageInformation>
			<fileName>page3.png</fileName>
		</sourceImageInformation>
		<OCRProcessing ID="OCR_0">
			<ocrProcessingStep>
				<processingSoftware>
					<softwareName>tesseract 5.3.0</softwareName>
				</processingSoftware>
			</ocrProcessingStep>
		</OCRProcessing>
	</Description>
	<Layout>
		<Page WIDTH="1240" HEIGHT="2420" PHYSICAL_IMG_NR="0" ID="page_0">
			<PrintSpace HPOS="0" VPOS="0" WIDTH="1240" HEIGHT="2420">
				<ComposedBlock ID="cblock_0" HPOS="55" VPOS="88" WIDTH="1123" HEIGHT="2247">
					<TextBlock ID="block_0" HPOS="55" VPOS="88" WIDTH="1123" HEIGHT="2238">
						<TextLine ID="line_0" HPOS="77" VPOS="88" WIDTH="1055" HEIGHT="53">
							<String ID="string_0" HPOS="77" VPOS="105" WIDTH="87" HEIGHT="31" WC="0.41" CONTENT="κάδι,"/><SP WIDTH="23" VPOS="105" HPOS="164"/>
							<String ID="string_1" HPOS="187" VPOS="105" WIDTH="39" HEIGHT="36" WC="0.95" CONTENT="ὃς"/><SP WIDTH="22" VPOS="105" HPOS="226"/>
							<String ID="string_2" HPOS="248" VPOS="102" WIDTH="92" HEIGHT="38" WC="0.92" CONTENT="αὐτῷ"/><SP WIDTH="22" VPOS="102" HPOS="340"/>
							<String ID="string_3" HPOS="362" VPOS="88" WIDTH="220" HEIGHT="52" WC="0.39" CONTENT="“τροειστήϊοει"/><SP WIDTH="22" VPOS="88" HPOS="582"/>
							<String ID="string_4" HPOS="604" VPOS="102" WIDTH="63" HEIGHT="26" WC="0.96" CONTENT="τοῦ"/><SP WIDTH="21" VPOS="102" HPOS="667"/>
							<String ID="string_5" HPOS="688" VPOS="97" WIDTH="37" HEIGHT="31" WC="0.88" CONTENT="ἐν"/><SP WIDTH="22" VPOS="97" HPOS="725"/>
							<String ID="string_6" HPOS="747" VPOS="101" WIDTH="74" HEIGHT="31" WC="0.94" CONTENT="ταῖς"/><SP WIDTH="22" VPOS="101" HPOS="821"/>
							<String ID="string_7" HPOS="843" VPOS="95" WIDTH="123" HEIGHT="30" WC="0.68" CONTENT="πόλεσι"/><SP WIDTH="23" VPOS="95" HPOS="966"/>
							<String ID="string_8" HPOS="989" VPOS="95" WIDTH="143" HEIGHT="36" WC="0.55" CONTENT="ξενικοῦ."/>
						</TextLine>
						<TextLine ID="line_1" HPOS="78" VPOS="148" WIDTH="1057" HEIGHT="49">
							<String ID="string_9" HPOS="78" VPOS="161" WIDTH="91" HEIGHT="30" WC="0.0" CONTENT="ἄκεῖν."/><SP WIDTH="31" VPOS="161" HPOS="169"/>
							<String ID="string_10" HPOS="200" VPOS="152" WIDTH="224" HEIGHT="45" WC="0.78" CONTENT="παραγγέλλει"/><SP WIDTH="28" VPOS="152" HPOS="424"/>
							<String ID="string_11" HPOS="452" VPOS="156" WIDTH="149" HEIGHT="37" WC="0.57" CONTENT="λαβόντα"/><SP WIDTH="27" VPOS="156" HPOS="601"/>
							<String ID="string_12" HPOS="628" VPOS="149" WIDTH="82" HEIGHT="41" WC="0.95" CONTENT="τοὺς"/><SP WIDTH="24" VPOS="149" HPOS="710"/>
							<String ID="string_13" HPOS="734" VPOS="154" WIDTH="130" HEIGHT="34" WC="0.70" CONTENT="ἄλλους"/><SP WIDTH="22" VPOS="154" HPOS="864"/>
							<String ID="string_14" HPOS="886" VPOS="151" WIDTH="95" HEIGHT="30" WC="0.47" CONTENT="τιλῆν"/><SP WIDTH="26" VPOS="151" HPOS="981"/>
							<String ID="string_15" HPOS="1007" VPOS="148" WIDTH="128" HEIGHT="32" WC="0.83" CONTENT="ὁπόσοι"/>
						</TextLine>
						<TextLine ID="line_2" HPOS="80" VPOS="206" WIDTH="1053" HEIGHT="56">
							<String ID="string_16" HPOS="80" VPOS="217" WIDTH="111" HEIGHT="31" WC="0.93" CONTENT="ἱκανοὶ"/><SP WIDTH="24" VPOS="217" HPOS="191"/>
							<String ID="string_17" HPOS="215" VPOS="211" WIDTH="86" HEIGHT="35" WC="0.48" CONTENT="ἧσιν"/><SP WIDTH="23" VPOS="211" HPOS="301"/>
							<String ID="string_18" HPOS="324" VPOS="215" WIDTH="90" HEIGHT="34" WC="0.91" CONTENT="τὰς"/><SP WIDTH="-17" VPOS="215" HPOS="414"/>
							<String ID="string_19" HPOS="397" VPOS="207" WIDTH="21" HEIGHT="52" WC="0.0" CONTENT="«"/><SP WIDTH="-3" VPOS="207" HPOS="418"/>
							<String ID="string_20" HPOS="415" VPOS="211" WIDTH="201" HEIGHT="51" WC="0.52" CONTENT="ἱκρύπόλεις"/><SP WIDTH="21" VPOS="211" HPOS="616"/>
							<String ID="string_21" HPOS="637" VPOS="209" WIDTH="192" HEIGHT="39" WC="0.95" CONTENT="φυλάττειν."/><SP WIDTH="22" VPOS="209" HPOS="829"/>
							<String ID="string_22" HPOS="851" VPOS="197" WIDTH="145" HEIGHT="40" WC="0.91" CONTENT="ἐκάλεσε"/><SP WIDTH="23" VPOS="197" HPOS="996"/>
							<String ID="string_23" HPOS="1019" VPOS="206" WIDTH="36" HEIGHT="30" WC="0.91" CONTENT="δὲ"/><SP WIDTH="24" VPOS="206" HPOS="1055"/>
							<String ID="string_24" HPOS="1079" VPOS="205" WIDTH="54" HEIGHT="30" WC="0.96" CONTENT="καὶ"/>
						</TextLine>
						<TextLine ID="line_3" HPOS="78" VPOS="262" WIDTH="1033" HEIGHT="47">
							<String ID="string_25" HPOS="78" VPOS="275" WIDTH="83" HEIGHT="34" WC="0.95" CONTENT="τοὺς"/><SP WIDTH="29" VPOS="275" HPOS="161"/>
							<String ID="string_26" HPOS="190" VPOS="272" WIDTH="152" HEIGHT="30" WC="0.92" CONTENT="Μίλητον"/><SP WIDTH="27" VPOS="272" HPOS="342"/>
							<String ID="string_27" HPOS="369" VPOS="270" WIDTH="286" HEIGHT="37" WC="0.42" CONTENT="πολιορκοῦντας,"/><SP WIDTH="30" VPOS="270" HPOS="655"/>
							<String ID="string_28" HPOS="685" VPOS="265" WIDTH="58" HEIGHT="31" WC="0.96" CONTENT="καὶ"/><SP WIDTH="26" VPOS="265" HPOS="743"/>
							<String ID="string_29" HPOS="769" VPOS="265" WIDTH="83" HEIGHT="35" WC="0.96" CONTENT="τοὺς"/><SP WIDTH="26" VPOS="265" HPOS="852"/>
							<String ID="string_30" HPOS="878" VPOS="262" WIDTH="192" HEIGHT="40" WC="0.89" CONTENT="φυγάδας"/><SP WIDTH="-17" VPOS="262" HPOS="1070"/>
							<String ID="string_31" HPOS="1053" VPOS="258" WIDTH="22" HEIGHT="55" WC="0.0" CONTENT=":"/><SP WIDTH="-10" VPOS="258" HPOS="1075"/>
							<String ID="string_32" HPOS="1065" VPOS="259" WIDTH="46" HEIGHT="30" WC="0.0" CONTENT="δκὸ"/>
						</TextLine>
						<TextLine ID="line_4" HPOS="80" VPOS="321" WIDTH="1080" HEIGHT="42">
							<String ID="string_33" HPOS="80" VPOS="331" WIDTH="101" HEIGHT="29" WC="0.74" CONTENT="λευσὲ"/><SP WIDTH="26" VPOS="331" HPOS="181"/>
							<String ID="string_34" HPOS="207" VPOS="329" WIDTH="63" HEIGHT="29" WC="0.95" CONTENT="σὺν"/><SP WIDTH="24" VPOS="329" HPOS="270"/>
							<String ID="string_35" HPOS="294" VPOS="326" WIDTH="91" HEIGHT="37" WC="0.90" CONTENT="αὐτῷ"/><SP WIDTH="26" VPOS="326" HPOS="385"/>
							<String ID="string_36" HPOS="411" VPOS="317" WIDTH="258" HEIGHT="46" WC="0.9" CONTENT="στοατεύεσθαι."/><SP WIDTH="24" VPOS="317" HPOS="669"/>
							<String ID="string_37" HPOS="693" VPOS="320" WIDTH="239" HEIGHT="39" WC="0.92" CONTENT="ὑποσχόμενος"/><SP WIDTH="22" VPOS="320" HPOS="932"/>
							<String ID="string_38" HPOS="954" VPOS="317" WIDTH="129" HEIGHT="35" WC="0.75" CONTENT="αὐτοῖς,"/><SP WIDTH="24" VPOS="317" HPOS="1083"/>
							<String ID="string_39" HPOS="1107" VPOS="316" WIDTH="30" HEIGHT="30" WC="0.0" CONTENT="εἰ"/>
						</TextLine>
						<TextLine ID="line_5" HPOS="81" VPOS="368" WIDTH="1057" HEIGHT="51">
							<String ID="string_40" HPOS="81" VPOS="387" WIDTH="114" HEIGHT="32" WC="0.65" CONTENT="καλῶς"/><SP WIDTH="30" VPOS="387" HPOS="195"/>
							<String ID="string_41" HPOS="225" VPOS="373" WIDTH="249" HEIGHT="47" WC="0.31" CONTENT="καταπράξειεν"/><SP WIDTH="31" VPOS="373" HPOS="474"/>
							<String ID="string_42" HPOS="505" VPOS="380" WIDTH="52" HEIGHT="39" WC="0.86" CONTENT="ἐφ᾽"/><SP WIDTH="32" VPOS="380" HPOS="557"/>
							<String ID="string_43" HPOS="589" VPOS="379" WIDTH="22" HEIGHT="30" WC="0.95" CONTENT="ἃ"/><SP WIDTH="30" VPOS="379" HPOS="611"/>
							<String ID="string_44" HPOS="641" VPOS="376" WIDTH="237" HEIGHT="40" WC="0.95" CONTENT="ἐστρατεύετο,"/><SP WIDTH="32" VPOS="376" HPOS="878"/>
							<String ID="string_45" HPOS="910" VPOS="375" WIDTH="39" HEIGHT="38" WC="0.90" CONTENT="μὴ"/><SP WIDTH="18" VPOS="375" HPOS="949"/>
							<String ID="string_46" HPOS="967" VPOS="368" WIDTH="171" HEIGHT="44" WC="0.69" CONTENT="᾿πρόσϑεν"/>
						</TextLine>
						<TextLine ID="line_6" HPOS="81" VPOS="424" WIDTH="1075" HEIGHT="56">
							<String ID="string_47" HPOS="81" VPOS="426" WIDTH="200" HEIGHT="54" WC="0.0" CONTENT="παύσεσθαι"/><SP WIDTH="22" VPOS="426" HPOS="281"/>
							<String ID="string_48" HPOS="303" VPOS="439" WIDTH="80" HEIGHT="37" WC="0.91" CONTENT="ποὶν"/><SP WIDTH="23" VPOS="439" HPOS="383"/>
							<String ID="string_49" HPOS="406" VPOS="436" WIDTH="129" HEIGHT="36" WC="0.95" CONTENT="αὐτοὺς"/><SP WIDTH="22" VPOS="436" HPOS="535"/>
							<String ID="string_50" HPOS="557" VPOS="434" WIDTH="184" HEIGHT="39" WC="0.95" CONTENT="καταγάγοι"/><SP WIDTH="23" VPOS="434" HPOS="741"/>
							<String ID="string_51" HPOS="764" VPOS="432" WIDTH="130" HEIGHT="30" WC="0.0" CONTENT="οἴκοις,"/><SP WIDTH="23" VPOS="432" HPOS="894"/>
							<String ID="string_52" HPOS="917" VPOS="429" WIDTH="29" HEIGHT="31" WC="0.95" CONTENT="οἱ"/><SP WIDTH="26" VPOS="429" HPOS="946"/>
							<String ID="string_53" HPOS="972" VPOS="430" WIDTH="36" HEIGHT="31" WC="0.95" CONTENT="δὲ"/><SP WIDTH="25" VPOS="430" HPOS="1008"/>
							<String ID="string_54" HPOS="1033" VPOS="424" WIDTH="123" HEIGHT="40" WC="0.55" CONTENT="ἡδέως"/>
						</TextLine>
						<TextLine ID="line_7" HPOS="55" VPOS="485" WIDTH="1123" HEIGHT="50">
							<String ID="string_55" HPOS="55" VPOS="516" WIDTH="2" HEIGHT="2" WC="0.48" CONTENT="."/><SP WIDTH="22" VPOS="516" HPOS="57"/>
							<String ID="string_56" HPOS="79" VPOS="496" WIDTH="195" HEIGHT="39" WC="0.87" CONTENT="ῥπείθοντο:"/><SP WIDTH="24" VPOS="496" HPOS="274"/>
							<String ID="string_57" HPOS="298" VPOS="494" WIDTH="183" HEIGHT="31" WC="0.8" CONTENT="ἐπίστεθον"/><SP WIDTH="24" VPOS="494" HPOS="481"/>
							<String ID="string_58" HPOS="505" VPOS="493" WIDTH="61" HEIGHT="38" WC="0.84" CONTENT="γὰρ"/><SP WIDTH="23" VPOS="493" HPOS="566"/>
							<String ID="string_59" HPOS="589" VPOS="489" WIDTH="102" HEIGHT="39" WC="0.51" CONTENT="αὐτῷ:"/><SP WIDTH="23" VPOS="489" HPOS="691"/>
							<String ID="string_60" HPOS="714" VPOS="489" WIDTH="66" HEIGHT="44" WC="0.88" CONTENT="καὶ"/><SP WIDTH="16" VPOS="489" HPOS="780"/>
							<String ID="string_61" HPOS="796" VPOS="487" WIDTH="163" HEIGHT="38" WC="0.89" CONTENT="λιιβόντες"/><SP WIDTH="21" VPOS="487" HPOS="959"/>
							<String ID="string_62" HPOS="980" VPOS="486" WIDTH="43" HEIGHT="30" WC="0.93" CONTENT="τὰ"/><SP WIDTH="23" VPOS="486" HPOS="1023"/>
							<String ID="string_63" HPOS="1046" VPOS="485" WIDTH="94" HEIGHT="41" WC="0.49" CONTENT="ὅπλιι"/><SP WIDTH="23" VPOS="485" HPOS="1140"/>
							<String ID="string_64" HPOS="1163" VPOS="493" WIDTH="15" HEIGHT="21" WC="0.8" CONTENT=".᾿"/>
						</TextLine>
						<TextLine ID="line_8" HPOS="82" VPOS="534" WIDTH="1058" HEIGHT="57">
							<String ID="string_65" HPOS="82" VPOS="557" WIDTH="164" HEIGHT="34" WC="0.92" CONTENT="παρῆσαν"/><SP WIDTH="17" VPOS="557" HPOS="246"/>
							<String ID="string_66" HPOS="263" VPOS="551" WIDTH="49" HEIGHT="37" WC="0.95" CONTENT="εἰς"/><SP WIDTH="19" VPOS="551" HPOS="312"/>
							<String ID="string_67" HPOS="331" VPOS="550" WIDTH="144" HEIGHT="39" WC="0.73" CONTENT="Σάρδεις,"/><SP WIDTH="22" VPOS="550" HPOS="475"/>
							<String ID="string_68" HPOS="497" VPOS="547" WIDTH="116" HEIGHT="36" WC="0.95" CONTENT="Ξενίας"/><SP WIDTH="18" VPOS="547" HPOS="613"/>
							<String ID="string_69" HPOS="631" VPOS="547" WIDTH="56" HEIGHT="38" WC="0.86" CONTENT="μὲν"/><SP WIDTH="19" VPOS="547" HPOS="687"/>
							<String ID="string_70" HPOS="706" VPOS="545" WIDTH="38" HEIGHT="29" WC="0.94" CONTENT="δὴ"/><SP WIDTH="21" VPOS="545" HPOS="744"/>
							<String ID="string_71" HPOS="765" VPOS="545" WIDTH="80" HEIGHT="34" WC="0.94" CONTENT="τοὺς"/><SP WIDTH="18" VPOS="545" HPOS="845"/>
							<String ID="string_72" HPOS="863" VPOS="542" WIDTH="40" HEIGHT="42" WC="0.96" CONTENT="ἐκ"/><SP WIDTH="21" VPOS="542" HPOS="903"/>
							<String ID="string_73" HPOS="924" VPOS="534" WIDTH="62" HEIGHT="39" WC="0.96" CONTENT="τῶν"/><SP WIDTH="17" VPOS="534" HPOS="986"/>
							<String ID="string_74" HPOS="1003" VPOS="540" WIDTH="137" HEIGHT="49" WC="0.96" CONTENT="πόλεων"/>
						</TextLine>
						<TextLine ID="line_9" HPOS="75" VPOS="583" WIDTH="1064" HEIGHT="68">
							<String ID="string_75" HPOS="75" VPOS="600" WIDTH="121" HEIGHT="47" WC="0.55" CONTENT="᾿λαβὼν"/><SP WIDTH="23" VPOS="600" HPOS="196"/>
							<String ID="string_76" HPOS="219" VPOS="608" WIDTH="211" HEIGHT="43" WC="0.96" CONTENT="παρεγένετο"/><SP WIDTH="25" VPOS="608" HPOS="430"/>
							<String ID="string_77" HPOS="455" VPOS="604" WIDTH="50" HEIGHT="36" WC="0.95" CONTENT="εἰς"/><SP WIDTH="25" VPOS="604" HPOS="505"/>
							<String ID="string_78" HPOS="530" VPOS="603" WIDTH="139" HEIGHT="38" WC="0.94" CONTENT="Σάρδεις"/><SP WIDTH="25" VPOS="603" HPOS="669"/>
							<String ID="string_79" HPOS="694" VPOS="600" WIDTH="144" HEIGHT="37" WC="0.80" CONTENT="ὁπλίτας"/><SP WIDTH="25" VPOS="600" HPOS="838"/>
							<String ID="string_80" HPOS="863" VPOS="599" WIDTH="48" HEIGHT="36" WC="0.96" CONTENT="εἰς"/><SP WIDTH="24" VPOS="599" HPOS="911"/>
							<String ID="string_81" HPOS="935" VPOS="583" WIDTH="204" HEIGHT="56" WC="0.18" CONTENT="τετρικίσχι-"/>
						</TextLine>
						<TextLine ID="line_10" HPOS="84" VPOS="658" WIDTH="1056" HEIGHT="48">
							<String ID="string_82" HPOS="84" VPOS="665" WIDTH="104" HEIGHT="41" WC="0.76" CONTENT="λίους."/><SP WIDTH="18" VPOS="665" HPOS="188"/>
							<String ID="string_83" HPOS="206" VPOS="664" WIDTH="170" HEIGHT="37" WC="0.96" CONTENT="Πρόξενος"/><SP WIDTH="17" VPOS="664" HPOS="376"/>
							<String ID="string_84" HPOS="393" VPOS="661" WIDTH="38" HEIGHT="30" WC="0.92" CONTENT="δὲ"/><SP WIDTH="14" VPOS="661" HPOS="431"/>
							<String ID="string_85" HPOS="445" VPOS="664" WIDTH="115" HEIGHT="34" WC="0.32" CONTENT="παρὴν"/><SP WIDTH="16" VPOS="664" HPOS="560"/>
							<String ID="string_86" HPOS="576" VPOS="659" WIDTH="84" HEIGHT="38" WC="0.87" CONTENT="ἤχων"/><SP WIDTH="16" VPOS="659" HPOS="660"/>
							<String ID="string_87" HPOS="676" VPOS="656" WIDTH="144" HEIGHT="37" WC="0.33" CONTENT="ὁπλίτεις"/><SP WIDTH="16" VPOS="656" HPOS="820"/>
							<String ID="string_88" HPOS="836" VPOS="656" WIDTH="57" HEIGHT="38" WC="0.74" CONTENT="ἀὲν"/><SP WIDTH="16" VPOS="656" HPOS="893"/>
							<String ID="string_89" HPOS="909" VPOS="654" WIDTH="57" HEIGHT="37" WC="0.90" CONTENT="εἰς"/><SP WIDTH="20" VPOS="654" HPOS="966"/>
							<String ID="string_90" HPOS="986" VPOS="662" WIDTH="154" HEIGHT="22" WC="0.74" CONTENT="πεντακο-"/>
						</TextLine>
						<TextLine ID="line_11" HPOS="85" VPOS="709" WIDTH="1059" HEIGHT="48">
							<String ID="string_91" HPOS="85" VPOS="720" WIDTH="98" HEIGHT="37" WC="0.96" CONTENT="σίους"/><SP WIDTH="14" VPOS="720" HPOS="183"/>
							<String ID="string_92" HPOS="197" VPOS="720" WIDTH="57" HEIGHT="31" WC="0.96" CONTENT="καὶ"/><SP WIDTH="13" VPOS="720" HPOS="254"/>
							<String ID="string_93" HPOS="267" VPOS="719" WIDTH="138" HEIGHT="38" WC="0.83" CONTENT="χιλίους,"/><SP WIDTH="15" VPOS="719" HPOS="405"/>
							<String ID="string_94" HPOS="420" VPOS="720" WIDTH="168" HEIGHT="35" WC="0.96" CONTENT="γυμνῆτας"/><SP WIDTH="15" VPOS="720" HPOS="588"/>
							<String ID="string_95" HPOS="603" VPOS="716" WIDTH="36" HEIGHT="29" WC="0.93" CONTENT="δὲ"/><SP WIDTH="15" VPOS="716" HPOS="639"/>
							<String ID="string_96" HPOS="654" VPOS="714" WIDTH="263" HEIGHT="34" WC="0.20" CONTENT="πιεντακύσίους,"/><SP WIDTH="17" VPOS="714" HPOS="917"/>
							<String ID="string_97" HPOS="934" VPOS="709" WIDTH="210" HEIGHT="42" WC="0.51" CONTENT="Σαφαίνετος"/>
						</TextLine>
						<TextLine ID="line_12" HPOS="87" VPOS="762" WIDTH="1056" HEIGHT="52">
							<String ID="string_98" HPOS="67" VPOS="773" WIDTH="55" HEIGHT="35" WC="0.83" CONTENT="᾿δὲ"/><SP WIDTH="23" VPOS="773" HPOS="122"/>
							<String ID="string_99" HPOS="145" VPOS="775" WIDTH="20" HEIGHT="32" WC="0.93" CONTENT="ὁ"/><SP WIDTH="25" VPOS="775" HPOS="165"/>
							<String ID="string_100" HPOS="190" VPOS="774" WIDTH="213" HEIGHT="40" WC="0.88" CONTENT="Στυμφάλιος"/><SP WIDTH="23" VPOS="774" HPOS="403"/>
							<String ID="string_101" HPOS="426" VPOS="763" WIDTH="144" HEIGHT="44" WC="0.26" CONTENT="ὁπλίταις"/><SP WIDTH="23" VPOS="763" HPOS="570"/>
							<String ID="string_102" HPOS="593" VPOS="771" WIDTH="85" HEIGHT="38" WC="0.95" CONTENT="ἔχων"/><SP WIDTH="21" VPOS="771" HPOS="678"/>
							<String ID="string_103" HPOS="699" VPOS="762" WIDTH="137" HEIGHT="45" WC="0.85" CONTENT="χιλίους,"/><SP WIDTH="23" VPOS="762" HPOS="836"/>
							<String ID="string_104" HPOS="859" VPOS="766" WIDTH="183" HEIGHT="45" WC="0.40" CONTENT="Σωκράτης"/><SP WIDTH="21" VPOS="766" HPOS="1042"/>
							<String ID="string_105" HPOS="1063" VPOS="765" WIDTH="37" HEIGHT="29" WC="0.95" CONTENT="δὲ"/><SP WIDTH="24" VPOS="765" HPOS="1100"/>
							<String ID="string_106" HPOS="1124" VPOS="762" WIDTH="19" HEIGHT="30" WC="0.88" CONTENT="ὁ"/>
						</TextLine>
						<TextLine ID="line_13" HPOS="86" VPOS="822" WIDTH="1055" HEIGHT="59">
							<String ID="string_107" HPOS="86" VPOS="833" WIDTH="126" HEIGHT="38" WC="0.15" CONTENT="Ἀχαιὸς"/><SP WIDTH="16" VPOS="833" HPOS="212"/>
							<String ID="string_108" HPOS="228" VPOS="826" WIDTH="144" HEIGHT="55" WC="0.77" CONTENT="ὁπλίτιις"/><SP WIDTH="18" VPOS="826" HPOS="372"/>
							<String ID="string_109" HPOS="390" VPOS="829" WIDTH="83" HEIGHT="38" WC="0.95" CONTENT="ἔχων"/><SP WIDTH="13" VPOS="829" HPOS="473"/>
							<String ID="string_110" HPOS="486" VPOS="828" WIDTH="52" HEIGHT="47" WC="0.96" CONTENT="ὡς"/><SP WIDTH="12" VPOS="828" HPOS="538"/>
							<String ID="string_111" HPOS="550" VPOS="824" WIDTH="264" HEIGHT="36" WC="0.93" CONTENT="πεντακοσίους."/><SP WIDTH="20" VPOS="824" HPOS="814"/>
							<String ID="string_112" HPOS="834" VPOS="822" WIDTH="135" HEIGHT="32" WC="0.82" CONTENT="Πασίων"/><SP WIDTH="17" VPOS="822" HPOS="969"/>
							<String ID="string_113" HPOS="986" VPOS="823" WIDTH="36" HEIGHT="29" WC="0.96" CONTENT="δὲ"/><SP WIDTH="18" VPOS="823" HPOS="1022"/>
							<String ID="string_114" HPOS="1040" VPOS="821" WIDTH="23" HEIGHT="30" WC="0.77" CONTENT="ὁ"/><SP WIDTH="14" VPOS="821" HPOS="1063"/>
							<String ID="string_115" HPOS="1077" VPOS="822" WIDTH="64" HEIGHT="28" WC="0.88" CONTENT="Με-"/>
						</TextLine>
						<TextLine ID="line_14" HPOS="89" VPOS="880" WIDTH="1053" HEIGHT="48">
							<String ID="string_116" HPOS="89" VPOS="884" WIDTH="122" HEIGHT="44" WC="0.77" CONTENT="γειρεὺς"/><SP WIDTH="19" VPOS="884" HPOS="211"/>
							<String ID="string_117" HPOS="230" VPOS="885" WIDTH="221" HEIGHT="41" WC="0.96" CONTENT="τριακοσίους"/><SP WIDTH="19" VPOS="885" HPOS="451"/>
							<String ID="string_118" HPOS="470" VPOS="887" WIDTH="57" HEIGHT="36" WC="0.89" CONTENT="μὸν"/><SP WIDTH="22" VPOS="887" HPOS="527"/>
							<String ID="string_119" HPOS="549" VPOS="883" WIDTH="153" HEIGHT="35" WC="0.63" CONTENT="ὁτιλίτας."/><SP WIDTH="21" VPOS="883" HPOS="702"/>
							<String ID="string_120" HPOS="723" VPOS="876" WIDTH="233" HEIGHT="42" WC="0.90" CONTENT="τοιακοσίους"/><SP WIDTH="6" VPOS="876" HPOS="956"/>
							<String ID="string_121" HPOS="962" VPOS="878" WIDTH="36" HEIGHT="29" WC="0.67" CONTENT="ὃὲ"/><SP WIDTH="21" VPOS="878" HPOS="998"/>
							<String ID="string_122" HPOS="1019" VPOS="878" WIDTH="123" HEIGHT="37" WC="0.71" CONTENT="πελτίι-"/>
						</TextLine>
						<TextLine ID="line_15" HPOS="88" VPOS="936" WIDTH="1058" HEIGHT="60">
							<String ID="string_123" HPOS="88" VPOS="946" WIDTH="84" HEIGHT="50" WC="0.95" CONTENT="στὰς"/><SP WIDTH="19" VPOS="946" HPOS="172"/>
							<String ID="string_124" HPOS="191" VPOS="944" WIDTH="85" HEIGHT="39" WC="0.96" CONTENT="ἔχων"/><SP WIDTH="18" VPOS="944" HPOS="276"/>
							<String ID="string_125" HPOS="294" VPOS="941" WIDTH="218" HEIGHT="40" WC="0.92" CONTENT="παρεγένετο:"/><SP WIDTH="22" VPOS="941" HPOS="512"/>
							<String ID="string_126" HPOS="534" VPOS="934" WIDTH="39" HEIGHT="35" WC="0.77" CONTENT="ἣν"/><SP WIDTH="16" VPOS="934" HPOS="573"/>
							<String ID="string_127" HPOS="589" VPOS="931" WIDTH="39" HEIGHT="38" WC="0.95" CONTENT="δὲ"/><SP WIDTH="21" VPOS="931" HPOS="628"/>
							<String ID="string_128" HPOS="649" VPOS="938" WIDTH="55" HEIGHT="30" WC="0.95" CONTENT="καὶ"/><SP WIDTH="21" VPOS="938" HPOS="704"/>
							<String ID="string_129" HPOS="725" VPOS="934" WIDTH="104" HEIGHT="38" WC="0.92" CONTENT="οὗτος"/><SP WIDTH="21" VPOS="934" HPOS="829"/>
							<String ID="string_130" HPOS="850" VPOS="936" WIDTH="54" HEIGHT="30" WC="0.89" CONTENT="κοὶ"/><SP WIDTH="21" VPOS="936" HPOS="904"/>
							<String ID="string_131" HPOS="925" VPOS="934" WIDTH="20" HEIGHT="31" WC="0.93" CONTENT="ὁ"/><SP WIDTH="20" VPOS="934" HPOS="945"/>
							<String ID="string_132" HPOS="965" VPOS="932" WIDTH="181" HEIGHT="40" WC="0.25" CONTENT="Σωκρφάτιες"/>
						</TextLine>
						<TextLine ID="line_16" HPOS="89" VPOS="989" WIDTH="1059" HEIGHT="51">
							<String ID="string_133" HPOS="89" VPOS="993" WIDTH="67" HEIGHT="39" WC="0.96" CONTENT="τῶν"/><SP WIDTH="16" VPOS="993" HPOS="156"/>
							<String ID="string_134" HPOS="172" VPOS="999" WIDTH="84" HEIGHT="40" WC="0.93" CONTENT="ἀμφὶ"/><SP WIDTH="20" VPOS="999" HPOS="256"/>
							<String ID="string_135" HPOS="276" VPOS="999" WIDTH="151" HEIGHT="31" WC="0.0" CONTENT="Μίλτιτον"/><SP WIDTH="19" VPOS="999" HPOS="427"/>
							<String ID="string_136" HPOS="446" VPOS="1005" WIDTH="201" HEIGHT="30" WC="0.9" CONTENT="στοατευομε"/><SP WIDTH="-7" VPOS="1005" HPOS="647"/>
							<String ID="string_137" HPOS="640" VPOS="987" WIDTH="92" HEIGHT="38" WC="0.40" CONTENT="ἕνων."/><SP WIDTH="20" VPOS="987" HPOS="732"/>
							<String ID="string_138" HPOS="752" VPOS="990" WIDTH="95" HEIGHT="33" WC="0.96" CONTENT="οὗτοι"/><SP WIDTH="19" VPOS="990" HPOS="847"/>
							<String ID="string_139" HPOS="866" VPOS="992" WIDTH="57" HEIGHT="37" WC="0.96" CONTENT="μὲν"/><SP WIDTH="18" VPOS="992" HPOS="923"/>
							<String ID="string_140" HPOS="941" VPOS="990" WIDTH="48" HEIGHT="36" WC="0.95" CONTENT="εἰς"/><SP WIDTH="19" VPOS="990" HPOS="989"/>
							<String ID="string_141" HPOS="1008" VPOS="989" WIDTH="140" HEIGHT="51" WC="0.95" CONTENT="Σάρδεις"/>
						</TextLine>
						<TextLine ID="line_17" HPOS="89" VPOS="1044" WIDTH="1056" HEIGHT="50">
							<String ID="string_142" HPOS="89" VPOS="1056" WIDTH="94" HEIGHT="38" WC="0.96" CONTENT="αὐτῷ"/><SP WIDTH="19" VPOS="1056" HPOS="183"/>
							<String ID="string_143" HPOS="202" VPOS="1054" WIDTH="176" HEIGHT="40" WC="0.95" CONTENT="ἀφίκοντο."/><SP WIDTH="21" VPOS="1054" HPOS="378"/>
							<String ID="string_144" HPOS="399" VPOS="1051" WIDTH="235" HEIGHT="38" WC="0.58" CONTENT="Τισσαφέρνης"/><SP WIDTH="20" VPOS="1051" HPOS="634"/>
							<String ID="string_145" HPOS="654" VPOS="1050" WIDTH="37" HEIGHT="31" WC="0.96" CONTENT="δὲ"/><SP WIDTH="21" VPOS="1050" HPOS="691"/>
							<String ID="string_146" HPOS="712" VPOS="1048" WIDTH="219" HEIGHT="36" WC="0.69" CONTENT="κατανοήσας"/><SP WIDTH="19" VPOS="1048" HPOS="931"/>
							<String ID="string_147" HPOS="950" VPOS="1049" WIDTH="119" HEIGHT="28" WC="0.96" CONTENT="ταῦτα."/><SP WIDTH="21" VPOS="1049" HPOS="1069"/>
							<String ID="string_148" HPOS="1090" VPOS="1044" WIDTH="55" HEIGHT="30" WC="0.96" CONTENT="καὶ"/>
						</TextLine>
						<TextLine ID="line_18" HPOS="90" VPOS="1095" WIDTH="1055" HEIGHT="57">
							<String ID="string_149" HPOS="90" VPOS="1108" WIDTH="134" HEIGHT="44" WC="0.93" CONTENT="μείζονα"/><SP WIDTH="23" VPOS="1108" HPOS="224"/>
							<String ID="string_150" HPOS="247" VPOS="1100" WIDTH="208" HEIGHT="53" WC="0.81" CONTENT="ἡγησάμενος"/><SP WIDTH="23" VPOS="1100" HPOS="455"/>
							<String ID="string_151" HPOS="478" VPOS="1104" WIDTH="92" HEIGHT="45" WC="0.92" CONTENT="εἶναι"/><SP WIDTH="23" VPOS="1104" HPOS="570"/>
							<String ID="string_152" HPOS="593" VPOS="1107" WIDTH="21" HEIGHT="30" WC="0.82" CONTENT="ἢ"/><SP WIDTH="23" VPOS="1107" HPOS="614"/>
							<String ID="string_153" HPOS="637" VPOS="1107" WIDTH="46" HEIGHT="36" WC="0.95" CONTENT="ὡς"/><SP WIDTH="22" VPOS="1107" HPOS="683"/>
							<String ID="string_154" HPOS="705" VPOS="1099" WIDTH="59" HEIGHT="37" WC="0.88" CONTENT="ἐπὶ"/><SP WIDTH="27" VPOS="1099" HPOS="764"/>
							<String ID="string_155" HPOS="791" VPOS="1103" WIDTH="138" HEIGHT="36" WC="0.85" CONTENT="Πισίδως"/><SP WIDTH="23" VPOS="1103" HPOS="929"/>
							<String ID="string_156" HPOS="952" VPOS="1102" WIDTH="61" HEIGHT="30" WC="0.85" CONTENT="τὴν"/><SP WIDTH="22" VPOS="1102" HPOS="1013"/>
							<String ID="string_157" HPOS="1035" VPOS="1095" WIDTH="110" HEIGHT="44" WC="0.54" CONTENT="παρίι-"/>
						</TextLine>
						<TextLine ID="line_19" HPOS="91" VPOS="1156" WIDTH="1056" HEIGHT="49">
							<String ID="string_158" HPOS="91" VPOS="1168" WIDTH="138" HEIGHT="31" WC="0.94" CONTENT="σκευήν."/><SP WIDTH="15" VPOS="1168" HPOS="229"/>
							<String ID="string_159" HPOS="244" VPOS="1165" WIDTH="186" HEIGHT="40" WC="0.42" CONTENT="πορεύεται"/><SP WIDTH="17" VPOS="1165" HPOS="430"/>
							<String ID="string_160" HPOS="447" VPOS="1164" WIDTH="45" HEIGHT="37" WC="0.96" CONTENT="ὡς"/><SP WIDTH="15" VPOS="1164" HPOS="492"/>
							<String ID="string_161" HPOS="507" VPOS="1163" WIDTH="143" HEIGHT="36" WC="0.93" CONTENT="βασιλέα"/><SP WIDTH="16" VPOS="1163" HPOS="650"/>
							<String ID="string_162" HPOS="666" VPOS="1158" WIDTH="19" HEIGHT="42" WC="0.90" CONTENT="ᾧ"/><SP WIDTH="15" VPOS="1158" HPOS="685"/>
							<String ID="string_163" HPOS="700" VPOS="1161" WIDTH="146" HEIGHT="35" WC="0.93" CONTENT="ἐδύνατο"/><SP WIDTH="16" VPOS="1161" HPOS="846"/>
							<String ID="string_164" HPOS="862" VPOS="1159" WIDTH="140" HEIGHT="38" WC="0.88" CONTENT="τάχιστο"/><SP WIDTH="16" VPOS="1159" HPOS="1002"/>
							<String ID="string_165" HPOS="1018" VPOS="1156" WIDTH="129" HEIGHT="36" WC="0.73" CONTENT="ἱππέας"/>
						</TextLine>
						<TextLine ID="line_20" HPOS="91" VPOS="1209" WIDTH="1056" HEIGHT="55">
							<String ID="string_166" HPOS="91" VPOS="1226" WIDTH="85" HEIGHT="38" WC="0.96" CONTENT="ἔχων"/><SP WIDTH="18" VPOS="1226" HPOS="176"/>
							<String ID="string_167" HPOS="194" VPOS="1223" WIDTH="45" HEIGHT="37" WC="0.93" CONTENT="ὡς"/><SP WIDTH="17" VPOS="1223" HPOS="239"/>
							<String ID="string_168" HPOS="256" VPOS="1221" WIDTH="261" HEIGHT="36" WC="0.90" CONTENT="πεντιικοσίους."/><SP WIDTH="19" VPOS="1221" HPOS="517"/>
							<String ID="string_169" HPOS="536" VPOS="1218" WIDTH="57" HEIGHT="32" WC="0.96" CONTENT="καὶ"/><SP WIDTH="19" VPOS="1218" HPOS="593"/>
							<String ID="string_170" HPOS="612" VPOS="1218" WIDTH="161" HEIGHT="38" WC="0.96" CONTENT="βασιλεὺς"/><SP WIDTH="16" VPOS="1218" HPOS="773"/>
							<String ID="string_171" HPOS="789" VPOS="1217" WIDTH="58" HEIGHT="38" WC="0.96" CONTENT="μὲν"/><SP WIDTH="18" VPOS="1217" HPOS="847"/>
							<String ID="string_172" HPOS="865" VPOS="1215" WIDTH="41" HEIGHT="30" WC="0.74" CONTENT="δὲ"/><SP WIDTH="18" VPOS="1215" HPOS="906"/>
							<String ID="string_173" HPOS="924" VPOS="1214" WIDTH="76" HEIGHT="31" WC="0.5" CONTENT="ὄπεὶ"/><SP WIDTH="20" VPOS="1214" HPOS="1000"/>
							<String ID="string_174" HPOS="1020" VPOS="1209" WIDTH="127" HEIGHT="34" WC="0.86" CONTENT="ἤκουσε"/>
						</TextLine>
						<TextLine ID="line_21" HPOS="91" VPOS="1265" WIDTH="1016" HEIGHT="61">
							<String ID="string_175" HPOS="91" VPOS="1279" WIDTH="260" HEIGHT="44" WC="0.92" CONTENT="Τισσαφέρνους"/><SP WIDTH="19" VPOS="1279" HPOS="351"/>
							<String ID="string_176" HPOS="370" VPOS="1276" WIDTH="59" HEIGHT="32" WC="0.96" CONTENT="τὸν"/><SP WIDTH="20" VPOS="1276" HPOS="429"/>
							<String ID="string_177" HPOS="449" VPOS="1275" WIDTH="118" HEIGHT="40" WC="0.95" CONTENT="Κύρου"/><SP WIDTH="20" VPOS="1275" HPOS="567"/>
							<String ID="string_178" HPOS="587" VPOS="1274" WIDTH="136" HEIGHT="33" WC="0.96" CONTENT="στόλον,"/><SP WIDTH="20" VPOS="1274" HPOS="723"/>
							<String ID="string_179" HPOS="743" VPOS="1265" WIDTH="364" HEIGHT="61" WC="0.55" CONTENT="ἀντιξιαρεσκευάζετο."/>
						</TextLine>
						<TextLine ID="line_22" HPOS="71" VPOS="1325" WIDTH="1097" HEIGHT="55">
							<String ID="string_180" HPOS="71" VPOS="1328" WIDTH="15" HEIGHT="52" WC="0.75" CONTENT="᾿"/><SP WIDTH="53" VPOS="1328" HPOS="86"/>
							<String ID="string_181" HPOS="139" VPOS="1338" WIDTH="113" HEIGHT="37" WC="0.91" CONTENT="Κῦρος"/><SP WIDTH="21" VPOS="1338" HPOS="252"/>
							<String ID="string_182" HPOS="273" VPOS="1336" WIDTH="31" HEIGHT="29" WC="0.86" CONTENT="δὶ"/><SP WIDTH="26" VPOS="1336" HPOS="304"/>
							<String ID="string_183" HPOS="330" VPOS="1335" WIDTH="84" HEIGHT="37" WC="0.91" CONTENT="ἔχων"/><SP WIDTH="21" VPOS="1335" HPOS="414"/>
							<String ID="string_184" HPOS="435" VPOS="1333" WIDTH="62" HEIGHT="37" WC="0.87" CONTENT="οὖς"/><SP WIDTH="19" VPOS="1333" HPOS="497"/>
							<String ID="string_185" HPOS="516" VPOS="1332" WIDTH="121" HEIGHT="38" WC="0.92" CONTENT="εἴρπκα"/><SP WIDTH="20" VPOS="1332" HPOS="637"/>
							<String ID="string_186" HPOS="657" VPOS="1329" WIDTH="135" HEIGHT="40" WC="0.21" CONTENT="ὡρμᾶτο"/><SP WIDTH="20" VPOS="1329" HPOS="792"/>
							<String ID="string_187" HPOS="812" VPOS="1328" WIDTH="73" HEIGHT="30" WC="0.96" CONTENT="ἀπὸ"/><SP WIDTH="21" VPOS="1328" HPOS="885"/>
							<String ID="string_188" HPOS="906" VPOS="1327" WIDTH="164" HEIGHT="38" WC="0.85" CONTENT="Σάρδεων:"/><SP WIDTH="23" VPOS="1327" HPOS="1070"/>
							<String ID="string_189" HPOS="1093" VPOS="1325" WIDTH="75" HEIGHT="30" WC="0.43" CONTENT="καὶ"/>
						</TextLine>
						<TextLine ID="line_23" HPOS="70" VPOS="1386" WIDTH="1080" HEIGHT="57">
							<String ID="string_190" HPOS="70" VPOS="1392" WIDTH="195" HEIGHT="51" WC="0.0" CONTENT="οἐξελαύνει"/><SP WIDTH="17" VPOS="1392" HPOS="265"/>
							<String ID="string_191" HPOS="282" VPOS="1391" WIDTH="55" HEIGHT="30" WC="0.0" CONTENT="διὰ"/><SP WIDTH="15" VPOS="1391" HPOS="337"/>
							<String ID="string_192" HPOS="352" VPOS="1394" WIDTH="60" HEIGHT="32" WC="0.93" CONTENT="τῆς"/><SP WIDTH="15" VPOS="1394" HPOS="412"/>
							<String ID="string_193" HPOS="427" VPOS="1388" WIDTH="130" HEIGHT="36" WC="0.87" CONTENT="Δυδίας"/><SP WIDTH="13" VPOS="1388" HPOS="557"/>
							<String ID="string_194" HPOS="570" VPOS="1386" WIDTH="175" HEIGHT="38" WC="0.92" CONTENT="σταϑμοὺς"/><SP WIDTH="14" VPOS="1386" HPOS="745"/>
							<String ID="string_195" HPOS="759" VPOS="1388" WIDTH="116" HEIGHT="35" WC="0.96" CONTENT="τρεῖς"/><SP WIDTH="-11" VPOS="1388" HPOS="875"/>
							<String ID="string_196" HPOS="864" VPOS="1382" WIDTH="228" HEIGHT="40" WC="0.93" CONTENT="παρασάγγας"/><SP WIDTH="14" VPOS="1382" HPOS="1092"/>
							<String ID="string_197" HPOS="1106" VPOS="1380" WIDTH="44" HEIGHT="31" WC="0.84" CONTENT="εἴ-"/>
						</TextLine>
						<TextLine ID="line_24" HPOS="95" VPOS="1432" WIDTH="1055" HEIGHT="49">
							<String ID="string_198" HPOS="95" VPOS="1458" WIDTH="77" HEIGHT="22" WC="0.0" CONTENT="κοσι"/><SP WIDTH="18" VPOS="1458" HPOS="172"/>
							<String ID="string_199" HPOS="190" VPOS="1449" WIDTH="52" HEIGHT="28" WC="0.96" CONTENT="καὶ"/><SP WIDTH="23" VPOS="1449" HPOS="242"/>
							<String ID="string_200" HPOS="265" VPOS="1447" WIDTH="63" HEIGHT="30" WC="0.96" CONTENT="δύο"/><SP WIDTH="19" VPOS="1447" HPOS="328"/>
							<String ID="string_201" HPOS="347" VPOS="1445" WIDTH="57" HEIGHT="31" WC="0.96" CONTENT="ἐπὶ"/><SP WIDTH="17" VPOS="1445" HPOS="404"/>
							<String ID="string_202" HPOS="421" VPOS="1446" WIDTH="60" HEIGHT="30" WC="0.95" CONTENT="τὸν"/><SP WIDTH="18" VPOS="1446" HPOS="481"/>
							<String ID="string_203" HPOS="499" VPOS="1443" WIDTH="199" HEIGHT="38" WC="0.95" CONTENT="Μαίανδρον"/><SP WIDTH="16" VPOS="1443" HPOS="698"/>
							<String ID="string_204" HPOS="714" VPOS="1439" WIDTH="166" HEIGHT="39" WC="0.80" CONTENT="ποταμόν,"/><SP WIDTH="17" VPOS="1439" HPOS="880"/>
							<String ID="string_205" HPOS="897" VPOS="1438" WIDTH="129" HEIGHT="30" WC="0.95" CONTENT="τούτου"/><SP WIDTH="16" VPOS="1438" HPOS="1026"/>
							<String ID="string_206" HPOS="1042" VPOS="1438" WIDTH="39" HEIGHT="29" WC="0.96" CONTENT="τὸ"/><SP WIDTH="18" VPOS="1438" HPOS="1081"/>
							<String ID="string_207" HPOS="1099" VPOS="1432" WIDTH="51" HEIGHT="34" WC="0.80" CONTENT="εὖ-"/>
						</TextLine>
						<TextLine ID="line_25" HPOS="77" VPOS="1493" WIDTH="1073" HEIGHT="59">
							<String ID="string_208" HPOS="77" VPOS="1515" WIDTH="79" HEIGHT="32" WC="0.80" CONTENT="ρὸς"/><SP WIDTH="16" VPOS="1515" HPOS="156"/>
							<String ID="string_209" HPOS="172" VPOS="1504" WIDTH="63" HEIGHT="30" WC="0.93" CONTENT="δύο"/><SP WIDTH="18" VPOS="1504" HPOS="235"/>
							<String ID="string_210" HPOS="253" VPOS="1503" WIDTH="143" HEIGHT="37" WC="0.17" CONTENT="πλέῦρίι"/><SP WIDTH="20" VPOS="1503" HPOS="396"/>
							<String ID="string_211" HPOS="416" VPOS="1503" WIDTH="132" HEIGHT="49" WC="0.59" CONTENT="γέφυρα"/><SP WIDTH="16" VPOS="1503" HPOS="548"/>
							<String ID="string_212" HPOS="564" VPOS="1499" WIDTH="36" HEIGHT="31" WC="0.91" CONTENT="δὲ"/><SP WIDTH="17" VPOS="1499" HPOS="600"/>
							<String ID="string_213" HPOS="617" VPOS="1498" WIDTH="88" HEIGHT="31" WC="0.92" CONTENT="ἐπῆν"/><SP WIDTH="17" VPOS="1498" HPOS="705"/>
							<String ID="string_214" HPOS="722" VPOS="1495" WIDTH="176" HEIGHT="44" WC="0.20" CONTENT="ἐζευγμένι&quot;"/><SP WIDTH="17" VPOS="1495" HPOS="898"/>
							<String ID="string_215" HPOS="915" VPOS="1493" WIDTH="143" HEIGHT="37" WC="0.93" CONTENT="πλοίοις."/><SP WIDTH="17" VPOS="1493" HPOS="1058"/>
							<String ID="string_216" HPOS="1075" VPOS="1496" WIDTH="75" HEIGHT="26" WC="0.86" CONTENT="τοῦ-"/>
						</TextLine>
						<TextLine ID="line_26" HPOS="95" VPOS="1545" WIDTH="1056" HEIGHT="53">
							<String ID="string_217" HPOS="95" VPOS="1571" WIDTH="61" HEIGHT="21" WC="0.86" CONTENT="τον"/><SP WIDTH="16" VPOS="1571" HPOS="156"/>
							<String ID="string_218" HPOS="172" VPOS="1560" WIDTH="119" HEIGHT="37" WC="0.94" CONTENT="διαβὰς"/><SP WIDTH="15" VPOS="1560" HPOS="291"/>
							<String ID="string_219" HPOS="306" VPOS="1550" WIDTH="175" HEIGHT="48" WC="0.35" CONTENT="ἐξελαύνει"/><SP WIDTH="13" VPOS="1550" HPOS="481"/>
							<String ID="string_220" HPOS="494" VPOS="1557" WIDTH="55" HEIGHT="29" WC="0.97" CONTENT="διὰ"/><SP WIDTH="17" VPOS="1557" HPOS="549"/>
							<String ID="string_221" HPOS="566" VPOS="1545" WIDTH="146" HEIGHT="49" WC="0.93" CONTENT="Φρυγίας"/><SP WIDTH="29" VPOS="1545" HPOS="712"/>
							<String ID="string_222" HPOS="741" VPOS="1568" WIDTH="7" HEIGHT="15" WC="0.88" CONTENT="σ"/><SP WIDTH="-19" VPOS="1568" HPOS="748"/>
							<String ID="string_223" HPOS="729" VPOS="1552" WIDTH="153" HEIGHT="39" WC="0.74" CONTENT="σταῦμὸν"/><SP WIDTH="17" VPOS="1552" HPOS="882"/>
							<String ID="string_224" HPOS="899" VPOS="1551" WIDTH="61" HEIGHT="30" WC="0.86" CONTENT="ἕνα"/><SP WIDTH="15" VPOS="1551" HPOS="960"/>
							<String ID="string_225" HPOS="975" VPOS="1547" WIDTH="176" HEIGHT="41" WC="0.72" CONTENT="πωρασάγ-"/>
						</TextLine>
						<TextLine ID="line_27" HPOS="97" VPOS="1604" WIDTH="1058" HEIGHT="52">
							<String ID="string_226" HPOS="97" VPOS="1626" WIDTH="61" HEIGHT="30" WC="0.75" CONTENT="γας"/><SP WIDTH="16" VPOS="1626" HPOS="158"/>
							<String ID="string_227" HPOS="174" VPOS="1616" WIDTH="90" HEIGHT="30" WC="0.87" CONTENT="ὀκτὼ"/><SP WIDTH="15" VPOS="1616" HPOS="264"/>
							<String ID="string_228" HPOS="279" VPOS="1614" WIDTH="49" HEIGHT="38" WC="0.93" CONTENT="εἰς"/><SP WIDTH="17" VPOS="1614" HPOS="328"/>
							<String ID="string_229" HPOS="345" VPOS="1612" WIDTH="194" HEIGHT="40" WC="0.45" CONTENT="ΚΚολοσσάς,"/><SP WIDTH="18" VPOS="1612" HPOS="539"/>
							<String ID="string_230" HPOS="557" VPOS="1610" WIDTH="103" HEIGHT="32" WC="0.96" CONTENT="πόλιν"/><SP WIDTH="16" VPOS="1610" HPOS="660"/>
							<String ID="string_231" HPOS="676" VPOS="1608" WIDTH="203" HEIGHT="39" WC="0.93" CONTENT="οἰκουμένην"/><SP WIDTH="17" VPOS="1608" HPOS="879"/>
							<String ID="string_232" HPOS="896" VPOS="1606" WIDTH="55" HEIGHT="30" WC="0.93" CONTENT="καὶ"/><SP WIDTH="20" VPOS="1606" HPOS="951"/>
							<String ID="string_233" HPOS="971" VPOS="1604" WIDTH="184" HEIGHT="38" WC="0.95" CONTENT="εὐδαίμονα"/>
						</TextLine>
						<TextLine ID="line_28" HPOS="99" VPOS="1657" WIDTH="1054" HEIGHT="54">
							<String ID="string_234" HPOS="99" VPOS="1665" WIDTH="56" HEIGHT="39" WC="0.96" CONTENT="καὶ"/><SP WIDTH="20" VPOS="1665" HPOS="155"/>
							<String ID="string_235" HPOS="175" VPOS="1671" WIDTH="155" HEIGHT="40" WC="0.92" CONTENT="μεγάλην."/><SP WIDTH="13" VPOS="1671" HPOS="330"/>
							<String ID="string_236" HPOS="343" VPOS="1669" WIDTH="157" HEIGHT="31" WC="0.88" CONTENT="ἐνταῦϑα"/><SP WIDTH="20" VPOS="1669" HPOS="500"/>
							<String ID="string_237" HPOS="520" VPOS="1669" WIDTH="128" HEIGHT="38" WC="0.90" CONTENT="ἔμεινεν"/><SP WIDTH="20" VPOS="1669" HPOS="648"/>
							<String ID="string_238" HPOS="668" VPOS="1665" WIDTH="124" HEIGHT="41" WC="0.90" CONTENT="ἡμέρας"/><SP WIDTH="19" VPOS="1665" HPOS="792"/>
							<String ID="string_239" HPOS="811" VPOS="1662" WIDTH="96" HEIGHT="47" WC="0.58" CONTENT="ὑπτά:"/><SP WIDTH="23" VPOS="1662" HPOS="907"/>
							<String ID="string_240" HPOS="930" VPOS="1662" WIDTH="55" HEIGHT="30" WC="0.96" CONTENT="καὶ"/><SP WIDTH="22" VPOS="1662" HPOS="985"/>
							<String ID="string_241" HPOS="1007" VPOS="1657" WIDTH="59" HEIGHT="36" WC="0.92" CONTENT="ἧκε"/><SP WIDTH="22" VPOS="1657" HPOS="1066"/>
							<String ID="string_242" HPOS="1088" VPOS="1659" WIDTH="65" HEIGHT="31" WC="0.90" CONTENT="Μέ-"/>
						</TextLine>
						<TextLine ID="line_29" HPOS="100" VPOS="1717" WIDTH="1056" HEIGHT="45">
							<String ID="string_243" HPOS="100" VPOS="1725" WIDTH="110" HEIGHT="34" WC="0.5" CONTENT="ὕων"/><SP WIDTH="-28" VPOS="1725" HPOS="210"/>
							<String ID="string_244" HPOS="182" VPOS="1713" WIDTH="34" HEIGHT="53" WC="0.69" CONTENT="«ὦ"/><SP WIDTH="22" VPOS="1713" HPOS="216"/>
							<String ID="string_245" HPOS="238" VPOS="1726" WIDTH="175" HEIGHT="36" WC="0.93" CONTENT="Θετταλὸς"/><SP WIDTH="25" VPOS="1726" HPOS="413"/>
							<String ID="string_246" HPOS="438" VPOS="1723" WIDTH="145" HEIGHT="39" WC="0.76" CONTENT="ὁτιλίτας"/><SP WIDTH="27" VPOS="1723" HPOS="583"/>
							<String ID="string_247" HPOS="610" VPOS="1723" WIDTH="85" HEIGHT="37" WC="0.94" CONTENT="ἔχων"/><SP WIDTH="25" VPOS="1723" HPOS="695"/>
							<String ID="string_248" HPOS="720" VPOS="1721" WIDTH="128" HEIGHT="39" WC="0.94" CONTENT="χιλίους"/><SP WIDTH="26" VPOS="1721" HPOS="848"/>
							<String ID="string_249" HPOS="874" VPOS="1718" WIDTH="54" HEIGHT="31" WC="0.94" CONTENT="καὶ"/><SP WIDTH="30" VPOS="1718" HPOS="928"/>
							<String ID="string_250" HPOS="958" VPOS="1717" WIDTH="198" HEIGHT="35" WC="0.53" CONTENT="πελταστὰς"/>
						</TextLine>
						<TextLine ID="line_30" HPOS="98" VPOS="1771" WIDTH="1049" HEIGHT="47">
							<String ID="string_251" HPOS="98" VPOS="1776" WIDTH="264" HEIGHT="42" WC="0.88" CONTENT="πεντακοσίους,"/><SP WIDTH="16" VPOS="1776" HPOS="362"/>
							<String ID="string_252" HPOS="378" VPOS="1781" WIDTH="164" HEIGHT="37" WC="0.96" CONTENT="Δόλοπας"/><SP WIDTH="15" VPOS="1781" HPOS="542"/>
							<String ID="string_253" HPOS="557" VPOS="1779" WIDTH="56" HEIGHT="31" WC="0.96" CONTENT="καὶ"/><SP WIDTH="21" VPOS="1779" HPOS="613"/>
							<String ID="string_254" HPOS="634" VPOS="1777" WIDTH="158" HEIGHT="36" WC="0.88" CONTENT="Αἰνιᾶνας"/><SP WIDTH="18" VPOS="1777" HPOS="792"/>
							<String ID="string_255" HPOS="810" VPOS="1777" WIDTH="55" HEIGHT="29" WC="0.95" CONTENT="καὶ"/><SP WIDTH="20" VPOS="1777" HPOS="865"/>
							<String ID="string_256" HPOS="885" VPOS="1773" WIDTH="203" HEIGHT="35" WC="0.39" CONTENT="Ὀλυνθίους."/><SP WIDTH="19" VPOS="1773" HPOS="1088"/>
							<String ID="string_257" HPOS="1107" VPOS="1771" WIDTH="40" HEIGHT="31" WC="0.83" CONTENT="ἕν."/>
						</TextLine>
						<TextLine ID="line_31" HPOS="100" VPOS="1829" WIDTH="1057" HEIGHT="48">
							<String ID="string_258" HPOS="100" VPOS="1835" WIDTH="121" HEIGHT="37" WC="0.92" CONTENT="τεῦϑεν"/><SP WIDTH="16" VPOS="1835" HPOS="221"/>
							<String ID="string_259" HPOS="237" VPOS="1838" WIDTH="173" HEIGHT="39" WC="0.70" CONTENT="ἐξελαύνει"/><SP WIDTH="15" VPOS="1838" HPOS="410"/>
							<String ID="string_260" HPOS="425" VPOS="1837" WIDTH="175" HEIGHT="36" WC="0.88" CONTENT="σταϑμοὺς"/><SP WIDTH="14" VPOS="1837" HPOS="600"/>
							<String ID="string_261" HPOS="614" VPOS="1839" WIDTH="91" HEIGHT="34" WC="0.91" CONTENT="τρεῖς"/><SP WIDTH="15" VPOS="1839" HPOS="705"/>
							<String ID="string_262" HPOS="720" VPOS="1831" WIDTH="227" HEIGHT="40" WC="0.93" CONTENT="παρασάγγας"/><SP WIDTH="16" VPOS="1831" HPOS="947"/>
							<String ID="string_263" HPOS="963" VPOS="1830" WIDTH="129" HEIGHT="30" WC="0.22" CONTENT="εἴκοσιν"/><SP WIDTH="17" VPOS="1830" HPOS="1092"/>
							<String ID="string_264" HPOS="1109" VPOS="1829" WIDTH="48" HEIGHT="36" WC="0.96" CONTENT="εἰς"/>
						</TextLine>
						<TextLine ID="line_32" HPOS="102" VPOS="1877" WIDTH="1052" HEIGHT="55">
							<String ID="string_265" HPOS="102" VPOS="1895" WIDTH="177" HEIGHT="38" WC="0.86" CONTENT="Κελαινάς,"/><SP WIDTH="26" VPOS="1895" HPOS="279"/>
							<String ID="string_266" HPOS="305" VPOS="1899" WIDTH="59" HEIGHT="32" WC="0.95" CONTENT="τῆς"/><SP WIDTH="24" VPOS="1899" HPOS="364"/>
							<String ID="string_267" HPOS="388" VPOS="1891" WIDTH="150" HEIGHT="41" WC="0.96" CONTENT="Φρυγίας"/><SP WIDTH="22" VPOS="1891" HPOS="538"/>
							<String ID="string_268" HPOS="560" VPOS="1892" WIDTH="103" HEIGHT="30" WC="0.96" CONTENT="πόλιν"/><SP WIDTH="27" VPOS="1892" HPOS="663"/>
							<String ID="string_269" HPOS="690" VPOS="1877" WIDTH="213" HEIGHT="48" WC="0.86" CONTENT="οἰκουμένην."/><SP WIDTH="27" VPOS="1877" HPOS="903"/>
							<String ID="string_270" HPOS="930" VPOS="1886" WIDTH="144" HEIGHT="39" WC="0.55" CONTENT="μεγάλην."/><SP WIDTH="28" VPOS="1886" HPOS="1074"/>
							<String ID="string_271" HPOS="1102" VPOS="1884" WIDTH="52" HEIGHT="30" WC="0.96" CONTENT="καὶ"/>
						</TextLine>
						<TextLine ID="line_33" HPOS="79" VPOS="1942" WIDTH="1080" HEIGHT="55">
							<String ID="string_272" HPOS="79" VPOS="1989" WIDTH="4" HEIGHT="5" WC="0.12" CONTENT=","/><SP WIDTH="24" VPOS="1989" HPOS="83"/>
							<String ID="string_273" HPOS="107" VPOS="1953" WIDTH="186" HEIGHT="44" WC="0.79" CONTENT="εὐδαίμονα,"/><SP WIDTH="27" VPOS="1953" HPOS="293"/>
							<String ID="string_274" HPOS="320" VPOS="1950" WIDTH="153" HEIGHT="40" WC="0.91" CONTENT="ἐνταῦθα"/><SP WIDTH="25" VPOS="1950" HPOS="473"/>
							<String ID="string_275" HPOS="498" VPOS="1942" WIDTH="101" HEIGHT="45" WC="0.96" CONTENT="Κύρῳ"/><SP WIDTH="16" VPOS="1942" HPOS="599"/>
							<String ID="string_276" HPOS="615" VPOS="1946" WIDTH="160" HEIGHT="39" WC="0.86" CONTENT="βασίλεια"/><SP WIDTH="25" VPOS="1946" HPOS="775"/>
							<String ID="string_277" HPOS="800" VPOS="1940" WIDTH="40" HEIGHT="34" WC="0.86" CONTENT="ἦν"/><SP WIDTH="24" VPOS="1940" HPOS="840"/>
							<String ID="string_278" HPOS="864" VPOS="1944" WIDTH="57" HEIGHT="30" WC="0.95" CONTENT="καὶ"/><SP WIDTH="24" VPOS="1944" HPOS="921"/>
							<String ID="string_279" HPOS="945" VPOS="1941" WIDTH="214" HEIGHT="40" WC="0.94" CONTENT="παράδεισος"/>
						</TextLine>
						<TextLine ID="line_34" HPOS="103" VPOS="1999" WIDTH="1054" HEIGHT="49">
							<String ID="string_280" HPOS="103" VPOS="2009" WIDTH="101" HEIGHT="39" WC="0.96" CONTENT="μέγας"/><SP WIDTH="14" VPOS="2009" HPOS="204"/>
							<String ID="string_281" HPOS="218" VPOS="2002" WIDTH="145" HEIGHT="44" WC="0.88" CONTENT="ἀγρίων"/><SP WIDTH="3" VPOS="2002" HPOS="363"/>
							<String ID="string_282" HPOS="366" VPOS="2005" WIDTH="115" HEIGHT="40" WC="0.46" CONTENT="θηρίων"/><SP WIDTH="13" VPOS="2005" HPOS="481"/>
							<String ID="string_283" HPOS="494" VPOS="2004" WIDTH="143" HEIGHT="38" WC="0.61" CONTENT="τιλήρης."/><SP WIDTH="18" VPOS="2004" HPOS="637"/>
							<String ID="string_284" HPOS="655" VPOS="2003" WIDTH="21" HEIGHT="30" WC="0.91" CONTENT="ἃ"/><SP WIDTH="15" VPOS="2003" HPOS="676"/>
							<String ID="string_285" HPOS="691" VPOS="2001" WIDTH="133" HEIGHT="37" WC="0.88" CONTENT="ἐκεῖνος"/><SP WIDTH="14" VPOS="2001" HPOS="824"/>
							<String ID="string_286" HPOS="838" VPOS="1999" WIDTH="165" HEIGHT="38" WC="0.51" CONTENT="ἐθϑήρευεν"/><SP WIDTH="16" VPOS="1999" HPOS="1003"/>
							<String ID="string_287" HPOS="1019" VPOS="1996" WIDTH="71" HEIGHT="32" WC="0.91" CONTENT="ἀπὸ"/><SP WIDTH="14" VPOS="1996" HPOS="1090"/>
							<String ID="string_288" HPOS="1104" VPOS="1996" WIDTH="53" HEIGHT="30" WC="0.35" CONTENT="Ὧτ-"/>
						</TextLine>
						<TextLine ID="line_35" HPOS="101" VPOS="2059" WIDTH="1059" HEIGHT="41">
							<String ID="string_289" HPOS="101" VPOS="2075" WIDTH="83" HEIGHT="21" WC="0.85" CONTENT="που."/><SP WIDTH="24" VPOS="2075" HPOS="184"/>
							<String ID="string_290" HPOS="208" VPOS="2063" WIDTH="108" HEIGHT="31" WC="0.19" CONTENT="ὁπότε"/><SP WIDTH="23" VPOS="2063" HPOS="316"/>
							<String ID="string_291" HPOS="339" VPOS="2062" WIDTH="163" HEIGHT="38" WC="0.0" CONTENT="γυμνάσιι"/><SP WIDTH="27" VPOS="2062" HPOS="502"/>
							<String ID="string_292" HPOS="529" VPOS="2059" WIDTH="160" HEIGHT="38" WC="0.80" CONTENT="βούλοιτο"/><SP WIDTH="24" VPOS="2059" HPOS="689"/>
							<String ID="string_293" HPOS="713" VPOS="2056" WIDTH="124" HEIGHT="31" WC="0.32" CONTENT="ἑαυτόν"/><SP WIDTH="23" VPOS="2056" HPOS="837"/>
							<String ID="string_294" HPOS="860" VPOS="2065" WIDTH="53" HEIGHT="21" WC="0.15" CONTENT="τεῦ"/><SP WIDTH="8" VPOS="2065" HPOS="913"/>
							<String ID="string_295" HPOS="921" VPOS="2054" WIDTH="54" HEIGHT="31" WC="0.96" CONTENT="καὶ"/><SP WIDTH="25" VPOS="2054" HPOS="975"/>
							<String ID="string_296" HPOS="1000" VPOS="2053" WIDTH="84" HEIGHT="37" WC="0.93" CONTENT="τοὺς"/><SP WIDTH="22" VPOS="2053" HPOS="1084"/>
							<String ID="string_297" HPOS="1106" VPOS="2052" WIDTH="54" HEIGHT="30" WC="0.51" CONTENT="ἵπ-"/>
						</TextLine>
						<TextLine ID="line_36" HPOS="103" VPOS="2107" WIDTH="1056" HEIGHT="50">
							<String ID="string_298" HPOS="103" VPOS="2127" WIDTH="99" HEIGHT="30" WC="0.0" CONTENT="ἄοῦς,"/><SP WIDTH="18" VPOS="2127" HPOS="202"/>
							<String ID="string_299" HPOS="220" VPOS="2120" WIDTH="55" HEIGHT="30" WC="0.96" CONTENT="διὰ"/><SP WIDTH="15" VPOS="2120" HPOS="275"/>
							<String ID="string_300" HPOS="290" VPOS="2118" WIDTH="106" HEIGHT="38" WC="0.95" CONTENT="μέσου"/><SP WIDTH="18" VPOS="2118" HPOS="396"/>
							<String ID="string_301" HPOS="414" VPOS="2117" WIDTH="34" HEIGHT="30" WC="0.95" CONTENT="δὲ"/><SP WIDTH="19" VPOS="2117" HPOS="448"/>
							<String ID="string_302" HPOS="467" VPOS="2120" WIDTH="63" HEIGHT="26" WC="0.95" CONTENT="τοῦ"/><SP WIDTH="15" VPOS="2120" HPOS="530"/>
							<String ID="string_303" HPOS="545" VPOS="2114" WIDTH="217" HEIGHT="39" WC="0.95" CONTENT="παραδείσου"/><SP WIDTH="17" VPOS="2114" HPOS="762"/>
							<String ID="string_304" HPOS="779" VPOS="2107" WIDTH="52" HEIGHT="49" WC="0.53" CONTENT="ῥεῖ"/><SP WIDTH="16" VPOS="2107" HPOS="831"/>
							<String ID="string_305" HPOS="847" VPOS="2111" WIDTH="19" HEIGHT="31" WC="0.96" CONTENT="ὁ"/><SP WIDTH="18" VPOS="2111" HPOS="866"/>
							<String ID="string_306" HPOS="884" VPOS="2110" WIDTH="198" HEIGHT="38" WC="0.93" CONTENT="Μαίανδρος"/><SP WIDTH="16" VPOS="2110" HPOS="1082"/>
							<String ID="string_307" HPOS="1098" VPOS="2117" WIDTH="61" HEIGHT="21" WC="0.84" CONTENT="πο-"/>
						</TextLine>
						<TextLine ID="line_37" HPOS="103" VPOS="2162" WIDTH="1059" HEIGHT="53">
							<String ID="string_308" HPOS="103" VPOS="2176" WIDTH="113" HEIGHT="39" WC="0.70" CONTENT="ταμός:"/><SP WIDTH="21" VPOS="2176" HPOS="216"/>
							<String ID="string_309" HPOS="237" VPOS="2176" WIDTH="34" HEIGHT="30" WC="0.96" CONTENT="αἱ"/><SP WIDTH="20" VPOS="2176" HPOS="271"/>
							<String ID="string_310" HPOS="291" VPOS="2175" WIDTH="37" HEIGHT="30" WC="0.96" CONTENT="δὲ"/><SP WIDTH="19" VPOS="2175" HPOS="328"/>
							<String ID="string_311" HPOS="347" VPOS="2174" WIDTH="106" HEIGHT="38" WC="0.89" CONTENT="πηγαὶ"/><SP WIDTH="20" VPOS="2174" HPOS="453"/>
							<String ID="string_312" HPOS="473" VPOS="2172" WIDTH="109" HEIGHT="31" WC="0.95" CONTENT="αὐτοῦ"/><SP WIDTH="19" VPOS="2172" HPOS="582"/>
							<String ID="string_313" HPOS="601" VPOS="2162" WIDTH="86" HEIGHT="39" WC="0.0" CONTENT="εἶσαι"/><SP WIDTH="20" VPOS="2162" HPOS="687"/>
							<String ID="string_314" HPOS="707" VPOS="2164" WIDTH="38" HEIGHT="36" WC="0.96" CONTENT="ἐκ"/><SP WIDTH="18" VPOS="2164" HPOS="745"/>
							<String ID="string_315" HPOS="763" VPOS="2172" WIDTH="67" HEIGHT="27" WC="0.96" CONTENT="τῶν"/><SP WIDTH="18" VPOS="2172" HPOS="830"/>
							<String ID="string_316" HPOS="848" VPOS="2163" WIDTH="185" HEIGHT="43" WC="0.83" CONTENT="βασιλείων:"/><SP WIDTH="21" VPOS="2163" HPOS="1033"/>
							<String ID="string_317" HPOS="1054" VPOS="2164" WIDTH="50" HEIGHT="39" WC="0.77" CONTENT="ῥεῖ"/><SP WIDTH="21" VPOS="2164" HPOS="1104"/>
							<String ID="string_318" HPOS="1125" VPOS="2165" WIDTH="37" HEIGHT="30" WC="0.95" CONTENT="δὲ"/>
						</TextLine>
						<TextLine ID="line_38" HPOS="106" VPOS="2222" WIDTH="1055" HEIGHT="42">
							<String ID="string_319" HPOS="106" VPOS="2234" WIDTH="55" HEIGHT="30" WC="0.95" CONTENT="καὶ"/><SP WIDTH="20" VPOS="2234" HPOS="161"/>
							<String ID="string_320" HPOS="181" VPOS="2232" WIDTH="55" HEIGHT="31" WC="0.96" CONTENT="διὰ"/><SP WIDTH="17" VPOS="2232" HPOS="236"/>
							<String ID="string_321" HPOS="253" VPOS="2235" WIDTH="60" HEIGHT="32" WC="0.92" CONTENT="τῆς"/><SP WIDTH="18" VPOS="2235" HPOS="313"/>
							<String ID="string_322" HPOS="331" VPOS="2231" WIDTH="172" HEIGHT="29" WC="0.91" CONTENT="Κελαινῶν"/><SP WIDTH="16" VPOS="2231" HPOS="503"/>
							<String ID="string_323" HPOS="519" VPOS="2228" WIDTH="146" HEIGHT="34" WC="0.68" CONTENT="πόλεως."/><SP WIDTH="19" VPOS="2228" HPOS="665"/>
							<String ID="string_324" HPOS="684" VPOS="2225" WIDTH="71" HEIGHT="32" WC="0.95" CONTENT="ἔστι"/><SP WIDTH="18" VPOS="2225" HPOS="755"/>
							<String ID="string_325" HPOS="773" VPOS="2224" WIDTH="38" HEIGHT="31" WC="0.96" CONTENT="δὲ"/><SP WIDTH="18" VPOS="2224" HPOS="811"/>
							<String ID="string_326" HPOS="829" VPOS="2224" WIDTH="64" HEIGHT="31" WC="0.69" CONTENT="καὶ."/><SP WIDTH="11" VPOS="2224" HPOS="893"/>
							<String ID="string_327" HPOS="904" VPOS="2222" WIDTH="148" HEIGHT="38" WC="0.72" CONTENT="μεγάλου"/><SP WIDTH="18" VPOS="2222" HPOS="1052"/>
							<String ID="string_328" HPOS="1070" VPOS="2222" WIDTH="91" HEIGHT="37" WC="0.77" CONTENT="βασι-"/>
						</TextLine>
						<TextLine ID="line_39" HPOS="106" VPOS="2273" WIDTH="1057" HEIGHT="62">
							<String ID="string_329" HPOS="106" VPOS="2290" WIDTH="85" HEIGHT="35" WC="0.96" CONTENT="λέως"/><SP WIDTH="18" VPOS="2290" HPOS="191"/>
							<String ID="string_330" HPOS="209" VPOS="2281" WIDTH="155" HEIGHT="45" WC="0.95" CONTENT="βασίλεια"/><SP WIDTH="19" VPOS="2281" HPOS="364"/>
							<String ID="string_331" HPOS="383" VPOS="2285" WIDTH="36" HEIGHT="31" WC="0.89" CONTENT="ἐν"/><SP WIDTH="21" VPOS="2285" HPOS="419"/>
							<String ID="string_332" HPOS="440" VPOS="2284" WIDTH="181" HEIGHT="35" WC="0.65" CONTENT="Κελαινιᾷς"/><SP WIDTH="19" VPOS="2284" HPOS="621"/>
							<String ID="string_333" HPOS="640" VPOS="2273" WIDTH="126" HEIGHT="48" WC="0.96" CONTENT="ἐρυμνὰ"/><SP WIDTH="19" VPOS="2273" HPOS="766"/>
							<String ID="string_334" HPOS="785" VPOS="2280" WIDTH="58" HEIGHT="32" WC="0.96" CONTENT="ἐπὶ"/><SP WIDTH="19" VPOS="2280" HPOS="843"/>
							<String ID="string_335" HPOS="862" VPOS="2283" WIDTH="76" HEIGHT="32" WC="0.94" CONTENT="ταῖς"/><SP WIDTH="17" VPOS="2283" HPOS="938"/>
							<String ID="string_336" HPOS="955" VPOS="2287" WIDTH="92" HEIGHT="48" WC="0.23" CONTENT="πῆγα"/><SP WIDTH="-7" VPOS="2287" HPOS="1047"/>
							<String ID="string_337" HPOS="1040" VPOS="2282" WIDTH="77" HEIGHT="31" WC="0.55" CONTENT="τς"/><SP WIDTH="-15" VPOS="2282" HPOS="1117"/>
							<String ID="string_338" HPOS="1102" VPOS="2280" WIDTH="61" HEIGHT="26" WC="0.96" CONTENT="τοῦ"/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
			</PrintSpace>
		</Page>
	</Layout>
</alto>
