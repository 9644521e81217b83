<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/standards/alto/ns-v3# http://www.loc.gov/alto/v3/alto-3-0.xsd">
	<Description>
		<MeasurementUnit>pixel</MeasurementUnit>
		<sourceImageInformation>
			<fileName>page1.png</fileName>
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
				<ComposedBlock ID="cblock_0" HPOS="56" VPOS="97" WIDTH="1113" HEIGHT="2227">
					<TextBlock ID="block_0" HPOS="56" VPOS="97" WIDTH="1113" HEIGHT="2227">
						<TextLine ID="line_0" HPOS="143" VPOS="97" WIDTH="1012" HEIGHT="43">
							<String ID="string_0" HPOS="143" VPOS="97" WIDTH="145" HEIGHT="37" WC="0.73" CONTENT="Δαρείου"/><SP WIDTH="21" VPOS="97" HPOS="288"/>
							<String ID="string_1" HPOS="309" VPOS="97" WIDTH="54" HEIGHT="29" WC="0.74" CONTENT="καὶ"/><SP WIDTH="27" VPOS="97" HPOS="363"/>
							<String ID="string_2" HPOS="390" VPOS="98" WIDTH="237" HEIGHT="38" WC="0.95" CONTENT="Παρυσάτιδος"/><SP WIDTH="22" VPOS="98" HPOS="627"/>
							<String ID="string_3" HPOS="649" VPOS="99" WIDTH="164" HEIGHT="38" WC="0.91" CONTENT="γίγνονται"/><SP WIDTH="21" VPOS="99" HPOS="813"/>
							<String ID="string_4" HPOS="834" VPOS="98" WIDTH="124" HEIGHT="39" WC="0.59" CONTENT="παῖδες"/><SP WIDTH="23" VPOS="98" HPOS="958"/>
							<String ID="string_5" HPOS="981" VPOS="103" WIDTH="73" HEIGHT="32" WC="0.92" CONTENT="δύο,"/><SP WIDTH="21" VPOS="103" HPOS="1054"/>
							<String ID="string_6" HPOS="1075" VPOS="111" WIDTH="80" HEIGHT="29" WC="0.47" CONTENT="ποε-"/>
						</TextLine>
						<TextLine ID="line_1" HPOS="99" VPOS="147" WIDTH="1056" HEIGHT="48">
							<String ID="string_7" HPOS="99" VPOS="151" WIDTH="165" HEIGHT="39" WC="0.89" CONTENT="σβύτερος"/><SP WIDTH="24" VPOS="151" HPOS="264"/>
							<String ID="string_8" HPOS="288" VPOS="153" WIDTH="58" HEIGHT="37" WC="0.85" CONTENT="μὲν"/><SP WIDTH="24" VPOS="153" HPOS="346"/>
							<String ID="string_9" HPOS="370" VPOS="147" WIDTH="222" HEIGHT="46" WC="0.60" CONTENT="Ἀρταξέρξης,"/><SP WIDTH="24" VPOS="147" HPOS="592"/>
							<String ID="string_10" HPOS="616" VPOS="154" WIDTH="167" HEIGHT="40" WC="0.96" CONTENT="νεώτερος"/><SP WIDTH="24" VPOS="154" HPOS="783"/>
							<String ID="string_11" HPOS="807" VPOS="156" WIDTH="36" HEIGHT="30" WC="0.96" CONTENT="δὲ"/><SP WIDTH="27" VPOS="156" HPOS="843"/>
							<String ID="string_12" HPOS="870" VPOS="158" WIDTH="121" HEIGHT="37" WC="0.18" CONTENT="Κῦρος"/><SP WIDTH="26" VPOS="158" HPOS="991"/>
							<String ID="string_13" HPOS="1017" VPOS="157" WIDTH="74" HEIGHT="32" WC="0.68" CONTENT="ἔπει"/><SP WIDTH="28" VPOS="157" HPOS="1091"/>
							<String ID="string_14" HPOS="1119" VPOS="158" WIDTH="36" HEIGHT="31" WC="0.95" CONTENT="δὲ"/>
						</TextLine>
						<TextLine ID="line_2" HPOS="98" VPOS="206" WIDTH="1056" HEIGHT="47">
							<String ID="string_15" HPOS="98" VPOS="206" WIDTH="134" HEIGHT="33" WC="0.69" CONTENT="ἀσϑένει"/><SP WIDTH="20" VPOS="206" HPOS="232"/>
							<String ID="string_16" HPOS="252" VPOS="210" WIDTH="144" HEIGHT="37" WC="0.96" CONTENT="Δαρεῖος"/><SP WIDTH="19" VPOS="210" HPOS="396"/>
							<String ID="string_17" HPOS="415" VPOS="210" WIDTH="55" HEIGHT="30" WC="0.92" CONTENT="καὶ"/><SP WIDTH="21" VPOS="210" HPOS="470"/>
							<String ID="string_18" HPOS="491" VPOS="208" WIDTH="184" HEIGHT="45" WC="0.39" CONTENT="ὑτεώϊτευε"/><SP WIDTH="19" VPOS="208" HPOS="675"/>
							<String ID="string_19" HPOS="694" VPOS="212" WIDTH="163" HEIGHT="30" WC="0.95" CONTENT="τελευτὴν"/><SP WIDTH="17" VPOS="212" HPOS="857"/>
							<String ID="string_20" HPOS="874" VPOS="218" WIDTH="63" HEIGHT="25" WC="0.96" CONTENT="τοῦ"/><SP WIDTH="19" VPOS="218" HPOS="937"/>
							<String ID="string_21" HPOS="956" VPOS="212" WIDTH="84" HEIGHT="39" WC="0.72" CONTENT="βίου,"/><SP WIDTH="19" VPOS="212" HPOS="1040"/>
							<String ID="string_22" HPOS="1059" VPOS="213" WIDTH="95" HEIGHT="38" WC="0.0" CONTENT="ἐβοι)-"/>
						</TextLine>
						<TextLine ID="line_3" HPOS="98" VPOS="257" WIDTH="1055" HEIGHT="50">
							<String ID="string_23" HPOS="98" VPOS="264" WIDTH="79" HEIGHT="30" WC="0.0" CONTENT="λεέτὸ"/><SP WIDTH="18" VPOS="264" HPOS="177"/>
							<String ID="string_24" HPOS="195" VPOS="265" WIDTH="47" HEIGHT="30" WC="0.93" CONTENT="τὼ"/><SP WIDTH="18" VPOS="265" HPOS="242"/>
							<String ID="string_25" HPOS="260" VPOS="267" WIDTH="103" HEIGHT="28" WC="0.3" CONTENT="πιῖδε"/><SP WIDTH="18" VPOS="267" HPOS="363"/>
							<String ID="string_26" HPOS="381" VPOS="265" WIDTH="185" HEIGHT="39" WC="0.96" CONTENT="ἀμφοτέρω"/><SP WIDTH="17" VPOS="265" HPOS="566"/>
							<String ID="string_27" HPOS="583" VPOS="270" WIDTH="169" HEIGHT="35" WC="0.95" CONTENT="παρεῖναι."/><SP WIDTH="22" VPOS="270" HPOS="752"/>
							<String ID="string_28" HPOS="774" VPOS="268" WIDTH="19" HEIGHT="29" WC="0.96" CONTENT="ὁ"/><SP WIDTH="18" VPOS="268" HPOS="793"/>
							<String ID="string_29" HPOS="811" VPOS="257" WIDTH="58" HEIGHT="49" WC="0.96" CONTENT="μὲν"/><SP WIDTH="18" VPOS="257" HPOS="869"/>
							<String ID="string_30" HPOS="887" VPOS="265" WIDTH="63" HEIGHT="34" WC="0.93" CONTENT="οὖν"/><SP WIDTH="19" VPOS="265" HPOS="950"/>
							<String ID="string_31" HPOS="969" VPOS="271" WIDTH="184" HEIGHT="36" WC="0.91" CONTENT="πρεσβύτε-"/>
						</TextLine>
						<TextLine ID="line_4" HPOS="98" VPOS="312" WIDTH="1058" HEIGHT="51">
							<String ID="string_32" HPOS="98" VPOS="329" WIDTH="61" HEIGHT="29" WC="0.0" CONTENT="ὃς"/><SP WIDTH="22" VPOS="329" HPOS="159"/>
							<String ID="string_33" HPOS="181" VPOS="321" WIDTH="121" HEIGHT="37" WC="0.80" CONTENT="παρὼν"/><SP WIDTH="24" VPOS="321" HPOS="302"/>
							<String ID="string_34" HPOS="326" VPOS="319" WIDTH="169" HEIGHT="41" WC="0.31" CONTENT="ἐτύγχανε:"/><SP WIDTH="27" VPOS="319" HPOS="495"/>
							<String ID="string_35" HPOS="522" VPOS="323" WIDTH="114" HEIGHT="38" WC="0.95" CONTENT="Κῦρον"/><SP WIDTH="25" VPOS="323" HPOS="636"/>
							<String ID="string_36" HPOS="661" VPOS="324" WIDTH="45" HEIGHT="28" WC="0.74" CONTENT="δὲ:"/><SP WIDTH="16" VPOS="324" HPOS="706"/>
							<String ID="string_37" HPOS="722" VPOS="312" WIDTH="253" HEIGHT="50" WC="0.95" CONTENT="μεταπέμπεται"/><SP WIDTH="25" VPOS="312" HPOS="975"/>
							<String ID="string_38" HPOS="1000" VPOS="325" WIDTH="72" HEIGHT="32" WC="0.96" CONTENT="ἀπὸ"/><SP WIDTH="25" VPOS="325" HPOS="1072"/>
							<String ID="string_39" HPOS="1097" VPOS="331" WIDTH="59" HEIGHT="32" WC="0.96" CONTENT="τῆς"/>
						</TextLine>
						<TextLine ID="line_5" HPOS="97" VPOS="372" WIDTH="1056" HEIGHT="48">
							<String ID="string_40" HPOS="97" VPOS="374" WIDTH="105" HEIGHT="39" WC="0.92" CONTENT="ἀρχῆς"/><SP WIDTH="16" VPOS="374" HPOS="202"/>
							<String ID="string_41" HPOS="218" VPOS="372" WIDTH="38" HEIGHT="40" WC="0.95" CONTENT="ἧς"/><SP WIDTH="16" VPOS="372" HPOS="256"/>
							<String ID="string_42" HPOS="272" VPOS="376" WIDTH="106" HEIGHT="31" WC="0.93" CONTENT="αὐτὸν"/><SP WIDTH="24" VPOS="376" HPOS="378"/>
							<String ID="string_43" HPOS="402" VPOS="378" WIDTH="166" HEIGHT="41" WC="0.74" CONTENT="σατράπεν"/><SP WIDTH="23" VPOS="378" HPOS="568"/>
							<String ID="string_44" HPOS="591" VPOS="378" WIDTH="154" HEIGHT="35" WC="0.45" CONTENT="ἐποίησε."/><SP WIDTH="17" VPOS="378" HPOS="745"/>
							<String ID="string_45" HPOS="762" VPOS="380" WIDTH="54" HEIGHT="30" WC="0.95" CONTENT="καὶ"/><SP WIDTH="20" VPOS="380" HPOS="816"/>
							<String ID="string_46" HPOS="836" VPOS="381" WIDTH="190" HEIGHT="39" WC="0.78" CONTENT="στρατηγὸν"/><SP WIDTH="16" VPOS="381" HPOS="1026"/>
							<String ID="string_47" HPOS="1042" VPOS="382" WIDTH="36" HEIGHT="30" WC="0.93" CONTENT="δὲ"/><SP WIDTH="16" VPOS="382" HPOS="1078"/>
							<String ID="string_48" HPOS="1094" VPOS="382" WIDTH="59" HEIGHT="31" WC="0.60" CONTENT="εὐὖ-"/>
						</TextLine>
						<TextLine ID="line_6" HPOS="97" VPOS="424" WIDTH="1055" HEIGHT="57">
							<String ID="string_49" HPOS="97" VPOS="432" WIDTH="58" HEIGHT="29" WC="0.96" CONTENT="τὸν"/><SP WIDTH="16" VPOS="432" HPOS="155"/>
							<String ID="string_50" HPOS="171" VPOS="431" WIDTH="157" HEIGHT="40" WC="0.95" CONTENT="ἀπέδειξε"/><SP WIDTH="14" VPOS="431" HPOS="328"/>
							<String ID="string_51" HPOS="342" VPOS="433" WIDTH="140" HEIGHT="31" WC="0.95" CONTENT="πάντων"/><SP WIDTH="15" VPOS="433" HPOS="482"/>
							<String ID="string_52" HPOS="497" VPOS="424" WIDTH="75" HEIGHT="47" WC="0.79" CONTENT="ὅσοι"/><SP WIDTH="17" VPOS="424" HPOS="572"/>
							<String ID="string_53" HPOS="589" VPOS="434" WIDTH="35" HEIGHT="37" WC="0.93" CONTENT="ἐς"/><SP WIDTH="16" VPOS="434" HPOS="624"/>
							<String ID="string_54" HPOS="640" VPOS="437" WIDTH="189" HEIGHT="29" WC="0.77" CONTENT="Κιιστωλοῦ"/><SP WIDTH="15" VPOS="437" HPOS="829"/>
							<String ID="string_55" HPOS="844" VPOS="436" WIDTH="120" HEIGHT="45" WC="0.59" CONTENT="«τεδίον"/><SP WIDTH="15" VPOS="436" HPOS="964"/>
							<String ID="string_56" HPOS="979" VPOS="436" WIDTH="173" HEIGHT="42" WC="0.59" CONTENT="ἀϑοοίζον-"/>
						</TextLine>
						<TextLine ID="line_7" HPOS="96" VPOS="484" WIDTH="1057" HEIGHT="49">
							<String ID="string_57" HPOS="96" VPOS="497" WIDTH="51" HEIGHT="21" WC="0.78" CONTENT="ται."/><SP WIDTH="27" VPOS="497" HPOS="147"/>
							<String ID="string_58" HPOS="174" VPOS="488" WIDTH="169" HEIGHT="37" WC="0.95" CONTENT="ἀναβαίνει"/><SP WIDTH="20" VPOS="488" HPOS="343"/>
							<String ID="string_59" HPOS="363" VPOS="484" WIDTH="61" HEIGHT="35" WC="0.95" CONTENT="οὖν"/><SP WIDTH="16" VPOS="484" HPOS="424"/>
							<String ID="string_60" HPOS="440" VPOS="488" WIDTH="19" HEIGHT="30" WC="0.94" CONTENT="ὁ"/><SP WIDTH="16" VPOS="488" HPOS="459"/>
							<String ID="string_61" HPOS="475" VPOS="492" WIDTH="114" HEIGHT="36" WC="0.95" CONTENT="Κῦρος"/><SP WIDTH="14" VPOS="492" HPOS="589"/>
							<String ID="string_62" HPOS="603" VPOS="491" WIDTH="113" HEIGHT="37" WC="0.82" CONTENT="λαβὼν"/><SP WIDTH="13" VPOS="491" HPOS="716"/>
							<String ID="string_63" HPOS="729" VPOS="492" WIDTH="238" HEIGHT="39" WC="0.82" CONTENT="Τισσαφέρνην"/><SP WIDTH="15" VPOS="492" HPOS="967"/>
							<String ID="string_64" HPOS="982" VPOS="493" WIDTH="44" HEIGHT="38" WC="0.96" CONTENT="ὡς"/><SP WIDTH="17" VPOS="493" HPOS="1026"/>
							<String ID="string_65" HPOS="1043" VPOS="493" WIDTH="110" HEIGHT="40" WC="0.95" CONTENT="φίλον."/>
						</TextLine>
						<TextLine ID="line_8" HPOS="97" VPOS="540" WIDTH="1053" HEIGHT="50">
							<String ID="string_66" HPOS="97" VPOS="544" WIDTH="52" HEIGHT="29" WC="0.96" CONTENT="καὶ"/><SP WIDTH="26" VPOS="544" HPOS="149"/>
							<String ID="string_67" HPOS="175" VPOS="541" WIDTH="65" HEIGHT="34" WC="0.95" CONTENT="τῶν"/><SP WIDTH="20" VPOS="541" HPOS="240"/>
							<String ID="string_68" HPOS="260" VPOS="544" WIDTH="166" HEIGHT="31" WC="0.93" CONTENT="Ἑλλήνων"/><SP WIDTH="22" VPOS="544" HPOS="426"/>
							<String ID="string_69" HPOS="448" VPOS="546" WIDTH="86" HEIGHT="37" WC="0.72" CONTENT="ὄχων"/><SP WIDTH="20" VPOS="546" HPOS="534"/>
							<String ID="string_70" HPOS="554" VPOS="546" WIDTH="146" HEIGHT="38" WC="0.49" CONTENT="ἀπλίτας"/><SP WIDTH="20" VPOS="546" HPOS="700"/>
							<String ID="string_71" HPOS="720" VPOS="546" WIDTH="104" HEIGHT="39" WC="0.59" CONTENT="ἀνέβη."/><SP WIDTH="21" VPOS="546" HPOS="824"/>
							<String ID="string_72" HPOS="845" VPOS="540" WIDTH="227" HEIGHT="47" WC="0.75" CONTENT="τριακοσίους,"/><SP WIDTH="22" VPOS="540" HPOS="1072"/>
							<String ID="string_73" HPOS="1094" VPOS="550" WIDTH="56" HEIGHT="40" WC="0.86" CONTENT="ἄρ-"/>
						</TextLine>
						<TextLine ID="line_9" HPOS="94" VPOS="592" WIDTH="1058" HEIGHT="50">
							<String ID="string_74" HPOS="94" VPOS="592" WIDTH="107" HEIGHT="45" WC="0.27" CONTENT="χονταὰ"/><SP WIDTH="21" VPOS="592" HPOS="201"/>
							<String ID="string_75" HPOS="222" VPOS="601" WIDTH="36" HEIGHT="29" WC="0.96" CONTENT="δὲ"/><SP WIDTH="23" VPOS="601" HPOS="258"/>
							<String ID="string_76" HPOS="281" VPOS="601" WIDTH="113" HEIGHT="30" WC="0.87" CONTENT="αὐτῶν"/><SP WIDTH="26" VPOS="601" HPOS="394"/>
							<String ID="string_77" HPOS="420" VPOS="602" WIDTH="114" HEIGHT="30" WC="0.20" CONTENT="Ξενίν"/><SP WIDTH="27" VPOS="602" HPOS="534"/>
							<String ID="string_78" HPOS="561" VPOS="593" WIDTH="205" HEIGHT="49" WC="0.80" CONTENT="Παρράσιον,"/><SP WIDTH="23" VPOS="593" HPOS="766"/>
							<String ID="string_79" HPOS="789" VPOS="602" WIDTH="77" HEIGHT="33" WC="0.95" CONTENT="ἐπεὶ"/><SP WIDTH="24" VPOS="602" HPOS="866"/>
							<String ID="string_80" HPOS="890" VPOS="605" WIDTH="37" HEIGHT="30" WC="0.95" CONTENT="δὲ"/><SP WIDTH="24" VPOS="605" HPOS="927"/>
							<String ID="string_81" HPOS="951" VPOS="604" WIDTH="201" HEIGHT="33" WC="0.94" CONTENT="ἐτελεύτησε"/>
						</TextLine>
						<TextLine ID="line_10" HPOS="94" VPOS="646" WIDTH="1057" HEIGHT="58">
							<String ID="string_82" HPOS="94" VPOS="656" WIDTH="145" HEIGHT="37" WC="0.94" CONTENT="Δαρεῖος"/><SP WIDTH="17" VPOS="656" HPOS="239"/>
							<String ID="string_83" HPOS="256" VPOS="656" WIDTH="56" HEIGHT="31" WC="0.96" CONTENT="καὶ"/><SP WIDTH="11" VPOS="656" HPOS="312"/>
							<String ID="string_84" HPOS="323" VPOS="657" WIDTH="159" HEIGHT="40" WC="0.78" CONTENT="κατέστη"/><SP WIDTH="18" VPOS="657" HPOS="482"/>
							<String ID="string_85" HPOS="500" VPOS="658" WIDTH="50" HEIGHT="36" WC="0.96" CONTENT="εἰς"/><SP WIDTH="20" VPOS="658" HPOS="550"/>
							<String ID="string_86" HPOS="570" VPOS="656" WIDTH="58" HEIGHT="33" WC="0.96" CONTENT="τὴν"/><SP WIDTH="18" VPOS="656" HPOS="628"/>
							<String ID="string_87" HPOS="646" VPOS="659" WIDTH="175" HEIGHT="37" WC="0.95" CONTENT="βασιλείαν"/><SP WIDTH="18" VPOS="659" HPOS="821"/>
							<String ID="string_88" HPOS="839" VPOS="646" WIDTH="223" HEIGHT="58" WC="0.87" CONTENT="Ἀρταξέρξης."/><SP WIDTH="18" VPOS="646" HPOS="1062"/>
							<String ID="string_89" HPOS="1080" VPOS="663" WIDTH="71" HEIGHT="30" WC="0.89" CONTENT="Τισ-"/>
						</TextLine>
						<TextLine ID="line_11" HPOS="94" VPOS="708" WIDTH="1056" HEIGHT="49">
							<String ID="string_90" HPOS="94" VPOS="708" WIDTH="178" HEIGHT="43" WC="0.76" CONTENT="σαφέρνης"/><SP WIDTH="13" VPOS="708" HPOS="272"/>
							<String ID="string_91" HPOS="285" VPOS="712" WIDTH="172" HEIGHT="38" WC="0.96" CONTENT="διαβάλλει"/><SP WIDTH="16" VPOS="712" HPOS="457"/>
							<String ID="string_92" HPOS="473" VPOS="714" WIDTH="59" HEIGHT="29" WC="0.96" CONTENT="τὸν"/><SP WIDTH="15" VPOS="714" HPOS="532"/>
							<String ID="string_93" HPOS="547" VPOS="715" WIDTH="115" HEIGHT="38" WC="0.69" CONTENT="Κῦρον"/><SP WIDTH="14" VPOS="715" HPOS="662"/>
							<String ID="string_94" HPOS="676" VPOS="716" WIDTH="90" HEIGHT="38" WC="0.96" CONTENT="πρὸς"/><SP WIDTH="12" VPOS="716" HPOS="766"/>
							<String ID="string_95" HPOS="778" VPOS="717" WIDTH="61" HEIGHT="30" WC="0.96" CONTENT="τὸν"/><SP WIDTH="14" VPOS="717" HPOS="839"/>
							<String ID="string_96" HPOS="853" VPOS="716" WIDTH="155" HEIGHT="41" WC="0.96" CONTENT="ἀδελφὸν"/><SP WIDTH="13" VPOS="716" HPOS="1008"/>
							<String ID="string_97" HPOS="1021" VPOS="717" WIDTH="46" HEIGHT="38" WC="0.93" CONTENT="ὡς"/><SP WIDTH="13" VPOS="717" HPOS="1067"/>
							<String ID="string_98" HPOS="1080" VPOS="721" WIDTH="70" HEIGHT="28" WC="0.91" CONTENT="ἐτει-"/>
						</TextLine>
						<TextLine ID="line_12" HPOS="94" VPOS="767" WIDTH="1059" HEIGHT="45">
							<String ID="string_99" HPOS="94" VPOS="767" WIDTH="160" HEIGHT="37" WC="0.91" CONTENT="βουλεύοι"/><SP WIDTH="18" VPOS="767" HPOS="254"/>
							<String ID="string_100" HPOS="272" VPOS="769" WIDTH="102" HEIGHT="36" WC="0.95" CONTENT="αὐτῷ."/><SP WIDTH="14" VPOS="769" HPOS="374"/>
							<String ID="string_101" HPOS="388" VPOS="769" WIDTH="23" HEIGHT="30" WC="0.93" CONTENT="ὁ"/><SP WIDTH="17" VPOS="769" HPOS="411"/>
							<String ID="string_102" HPOS="428" VPOS="770" WIDTH="35" HEIGHT="30" WC="0.92" CONTENT="δὺ"/><SP WIDTH="18" VPOS="770" HPOS="463"/>
							<String ID="string_103" HPOS="481" VPOS="769" WIDTH="156" HEIGHT="32" WC="0.85" CONTENT="πείθεται"/><SP WIDTH="18" VPOS="769" HPOS="637"/>
							<String ID="string_104" HPOS="655" VPOS="772" WIDTH="56" HEIGHT="30" WC="0.96" CONTENT="καὶ"/><SP WIDTH="18" VPOS="772" HPOS="711"/>
							<String ID="string_105" HPOS="729" VPOS="772" WIDTH="228" HEIGHT="39" WC="0.94" CONTENT="συλλαμβάνει"/><SP WIDTH="18" VPOS="772" HPOS="957"/>
							<String ID="string_106" HPOS="975" VPOS="775" WIDTH="116" HEIGHT="37" WC="0.96" CONTENT="Κῦρον"/><SP WIDTH="10" VPOS="775" HPOS="1091"/>
							<String ID="string_107" HPOS="1101" VPOS="775" WIDTH="52" HEIGHT="36" WC="0.96" CONTENT="ὡς"/>
						</TextLine>
						<TextLine ID="line_13" HPOS="94" VPOS="816" WIDTH="1057" HEIGHT="62">
							<String ID="string_108" HPOS="94" VPOS="822" WIDTH="208" HEIGHT="32" WC="0.41" CONTENT="ἀποικτενῶν:."/><SP WIDTH="27" VPOS="822" HPOS="302"/>
							<String ID="string_109" HPOS="329" VPOS="823" WIDTH="18" HEIGHT="31" WC="0.93" CONTENT="ἡ"/><SP WIDTH="22" VPOS="823" HPOS="347"/>
							<String ID="string_110" HPOS="369" VPOS="827" WIDTH="37" HEIGHT="28" WC="0.95" CONTENT="δὲ"/><SP WIDTH="23" VPOS="827" HPOS="406"/>
							<String ID="string_111" HPOS="429" VPOS="825" WIDTH="105" HEIGHT="40" WC="0.50" CONTENT="μήτηρ"/><SP WIDTH="16" VPOS="825" HPOS="534"/>
							<String ID="string_112" HPOS="550" VPOS="816" WIDTH="260" HEIGHT="62" WC="0.36" CONTENT="ἐξαιτησαμένῃ:"/><SP WIDTH="13" VPOS="816" HPOS="810"/>
							<String ID="string_113" HPOS="823" VPOS="827" WIDTH="106" HEIGHT="32" WC="0.91" CONTENT="αὐτὸν"/><SP WIDTH="22" VPOS="827" HPOS="929"/>
							<String ID="string_114" HPOS="951" VPOS="828" WIDTH="200" HEIGHT="40" WC="0.70" CONTENT="ἀποτιέμπει"/>
						</TextLine>
						<TextLine ID="line_14" HPOS="92" VPOS="868" WIDTH="1054" HEIGHT="60">
							<String ID="string_115" HPOS="92" VPOS="868" WIDTH="106" HEIGHT="42" WC="0.84" CONTENT="πάλιν"/><SP WIDTH="23" VPOS="868" HPOS="198"/>
							<String ID="string_116" HPOS="221" VPOS="880" WIDTH="56" HEIGHT="31" WC="0.91" CONTENT="ἐπὶ"/><SP WIDTH="25" VPOS="880" HPOS="277"/>
							<String ID="string_117" HPOS="302" VPOS="880" WIDTH="60" HEIGHT="31" WC="0.96" CONTENT="τὴν"/><SP WIDTH="23" VPOS="880" HPOS="362"/>
							<String ID="string_118" HPOS="385" VPOS="881" WIDTH="112" HEIGHT="40" WC="0.82" CONTENT="ἀρχήν,"/><SP WIDTH="26" VPOS="881" HPOS="497"/>
							<String ID="string_119" HPOS="523" VPOS="882" WIDTH="19" HEIGHT="30" WC="0.96" CONTENT="ὁ"/><SP WIDTH="24" VPOS="882" HPOS="542"/>
							<String ID="string_120" HPOS="566" VPOS="883" WIDTH="29" HEIGHT="30" WC="0.94" CONTENT="δ᾽"/><SP WIDTH="22" VPOS="883" HPOS="595"/>
							<String ID="string_121" HPOS="617" VPOS="882" WIDTH="46" HEIGHT="38" WC="0.93" CONTENT="ὡς"/><SP WIDTH="22" VPOS="882" HPOS="663"/>
							<String ID="string_122" HPOS="685" VPOS="882" WIDTH="135" HEIGHT="33" WC="0.40" CONTENT="ὠπῆλθϑε"/><SP WIDTH="26" VPOS="882" HPOS="820"/>
							<String ID="string_123" HPOS="846" VPOS="886" WIDTH="225" HEIGHT="42" WC="0.70" CONTENT="κινδυνεύσας"/><SP WIDTH="23" VPOS="886" HPOS="1071"/>
							<String ID="string_124" HPOS="1094" VPOS="887" WIDTH="52" HEIGHT="30" WC="0.96" CONTENT="καὶ"/>
						</TextLine>
						<TextLine ID="line_15" HPOS="94" VPOS="930" WIDTH="1056" HEIGHT="53">
							<String ID="string_125" HPOS="94" VPOS="936" WIDTH="204" HEIGHT="43" WC="0.81" CONTENT="ἀτιμασθείς."/><SP WIDTH="26" VPOS="936" HPOS="298"/>
							<String ID="string_126" HPOS="324" VPOS="937" WIDTH="202" HEIGHT="37" WC="0.93" CONTENT="βουλεύεται"/><SP WIDTH="25" VPOS="937" HPOS="526"/>
							<String ID="string_127" HPOS="551" VPOS="939" WIDTH="96" HEIGHT="36" WC="0.95" CONTENT="ὅπως"/><SP WIDTH="23" VPOS="939" HPOS="647"/>
							<String ID="string_128" HPOS="670" VPOS="939" WIDTH="132" HEIGHT="39" WC="0.95" CONTENT="μήποτε"/><SP WIDTH="17" VPOS="939" HPOS="802"/>
							<String ID="string_129" HPOS="819" VPOS="930" WIDTH="55" HEIGHT="41" WC="0.95" CONTENT="ἔτι"/><SP WIDTH="26" VPOS="930" HPOS="874"/>
							<String ID="string_130" HPOS="900" VPOS="940" WIDTH="95" HEIGHT="32" WC="0.93" CONTENT="ἔσται"/><SP WIDTH="16" VPOS="940" HPOS="995"/>
							<String ID="string_131" HPOS="1011" VPOS="942" WIDTH="68" HEIGHT="41" WC="0.44" CONTENT="&quot;ἐπὶ"/><SP WIDTH="25" VPOS="942" HPOS="1079"/>
							<String ID="string_132" HPOS="1104" VPOS="946" WIDTH="46" HEIGHT="35" WC="0.96" CONTENT="τῷ"/>
						</TextLine>
						<TextLine ID="line_16" HPOS="93" VPOS="989" WIDTH="1055" HEIGHT="47">
							<String ID="string_133" HPOS="93" VPOS="989" WIDTH="149" HEIGHT="41" WC="0.95" CONTENT="ἀδελφῷ,"/><SP WIDTH="21" VPOS="989" HPOS="242"/>
							<String ID="string_134" HPOS="263" VPOS="991" WIDTH="100" HEIGHT="45" WC="0.95" CONTENT="ἀλλά."/><SP WIDTH="21" VPOS="991" HPOS="363"/>
							<String ID="string_135" HPOS="384" VPOS="993" WIDTH="42" HEIGHT="31" WC="0.75" CONTENT="ἢν"/><SP WIDTH="17" VPOS="993" HPOS="426"/>
							<String ID="string_136" HPOS="443" VPOS="993" WIDTH="150" HEIGHT="42" WC="0.90" CONTENT="δύνηται,"/><SP WIDTH="21" VPOS="993" HPOS="593"/>
							<String ID="string_137" HPOS="614" VPOS="995" WIDTH="193" HEIGHT="37" WC="0.92" CONTENT="βασιλεύσει"/><SP WIDTH="22" VPOS="995" HPOS="807"/>
							<String ID="string_138" HPOS="829" VPOS="997" WIDTH="69" HEIGHT="30" WC="0.56" CONTENT="ἀντ΄"/><SP WIDTH="20" VPOS="997" HPOS="898"/>
							<String ID="string_139" HPOS="918" VPOS="996" WIDTH="142" HEIGHT="32" WC="0.83" CONTENT="ἐκείνου."/><SP WIDTH="23" VPOS="996" HPOS="1060"/>
							<String ID="string_140" HPOS="1083" VPOS="1000" WIDTH="65" HEIGHT="28" WC="0.88" CONTENT="Πα-"/>
						</TextLine>
						<TextLine ID="line_17" HPOS="92" VPOS="1047" WIDTH="1058" HEIGHT="44">
							<String ID="string_141" HPOS="92" VPOS="1047" WIDTH="141" HEIGHT="38" WC="0.40" CONTENT="ούσατις"/><SP WIDTH="16" VPOS="1047" HPOS="233"/>
							<String ID="string_142" HPOS="249" VPOS="1048" WIDTH="58" HEIGHT="38" WC="0.96" CONTENT="μὲν"/><SP WIDTH="16" VPOS="1048" HPOS="307"/>
							<String ID="string_143" HPOS="323" VPOS="1049" WIDTH="41" HEIGHT="42" WC="0.79" CONTENT="δὴ"/><SP WIDTH="16" VPOS="1049" HPOS="364"/>
							<String ID="string_144" HPOS="380" VPOS="1048" WIDTH="20" HEIGHT="31" WC="0.72" CONTENT="ἡ"/><SP WIDTH="16" VPOS="1048" HPOS="400"/>
							<String ID="string_145" HPOS="416" VPOS="1049" WIDTH="105" HEIGHT="38" WC="0.0" CONTENT="ήτηρ"/><SP WIDTH="19" VPOS="1049" HPOS="521"/>
							<String ID="string_146" HPOS="540" VPOS="1050" WIDTH="127" HEIGHT="39" WC="0.88" CONTENT="ὑπῆρχε"/><SP WIDTH="17" VPOS="1050" HPOS="667"/>
							<String ID="string_147" HPOS="684" VPOS="1055" WIDTH="46" HEIGHT="34" WC="0.95" CONTENT="τῷ"/><SP WIDTH="18" VPOS="1055" HPOS="730"/>
							<String ID="string_148" HPOS="748" VPOS="1052" WIDTH="110" HEIGHT="39" WC="0.94" CONTENT="Κύρῳ,"/><SP WIDTH="17" VPOS="1052" HPOS="858"/>
							<String ID="string_149" HPOS="875" VPOS="1054" WIDTH="151" HEIGHT="36" WC="0.34" CONTENT="φιλοῦσι"/><SP WIDTH="17" VPOS="1054" HPOS="1026"/>
							<String ID="string_150" HPOS="1043" VPOS="1054" WIDTH="107" HEIGHT="31" WC="0.96" CONTENT="αὐτὸν"/>
						</TextLine>
						<TextLine ID="line_18" HPOS="92" VPOS="1101" WIDTH="1055" HEIGHT="52">
							<String ID="string_151" HPOS="92" VPOS="1103" WIDTH="129" HEIGHT="39" WC="0.95" CONTENT="μᾶλλον"/><SP WIDTH="29" VPOS="1103" HPOS="221"/>
							<String ID="string_152" HPOS="250" VPOS="1104" WIDTH="20" HEIGHT="31" WC="0.89" CONTENT="ἢ"/><SP WIDTH="29" VPOS="1104" HPOS="270"/>
							<String ID="string_153" HPOS="299" VPOS="1104" WIDTH="60" HEIGHT="30" WC="0.95" CONTENT="τὸν"/><SP WIDTH="28" VPOS="1104" HPOS="359"/>
							<String ID="string_154" HPOS="387" VPOS="1105" WIDTH="225" HEIGHT="38" WC="0.45" CONTENT="βασιλεύοντα"/><SP WIDTH="33" VPOS="1105" HPOS="612"/>
							<String ID="string_155" HPOS="645" VPOS="1106" WIDTH="219" HEIGHT="47" WC="0.93" CONTENT="Ἀρταξέρξην."/><SP WIDTH="31" VPOS="1106" HPOS="864"/>
							<String ID="string_156" HPOS="895" VPOS="1109" WIDTH="93" HEIGHT="36" WC="0.96" CONTENT="ὅστις"/><SP WIDTH="28" VPOS="1109" HPOS="988"/>
							<String ID="string_157" HPOS="1016" VPOS="1110" WIDTH="29" HEIGHT="29" WC="0.94" CONTENT="δ᾽"/><SP WIDTH="27" VPOS="1110" HPOS="1045"/>
							<String ID="string_158" HPOS="1072" VPOS="1101" WIDTH="75" HEIGHT="47" WC="0.76" CONTENT="ἄφι-"/>
						</TextLine>
						<TextLine ID="line_19" HPOS="92" VPOS="1162" WIDTH="1055" HEIGHT="39">
							<String ID="string_159" HPOS="92" VPOS="1163" WIDTH="113" HEIGHT="27" WC="0.88" CONTENT="κνεῖτο"/><SP WIDTH="18" VPOS="1163" HPOS="205"/>
							<String ID="string_160" HPOS="223" VPOS="1164" WIDTH="65" HEIGHT="27" WC="0.93" CONTENT="τῶν"/><SP WIDTH="15" VPOS="1164" HPOS="288"/>
							<String ID="string_161" HPOS="303" VPOS="1162" WIDTH="97" HEIGHT="38" WC="0.85" CONTENT="πταρὰ"/><SP WIDTH="15" VPOS="1162" HPOS="400"/>
							<String ID="string_162" HPOS="415" VPOS="1162" WIDTH="166" HEIGHT="37" WC="0.96" CONTENT="βασιλέως"/><SP WIDTH="15" VPOS="1162" HPOS="581"/>
							<String ID="string_163" HPOS="596" VPOS="1165" WIDTH="89" HEIGHT="36" WC="0.64" CONTENT="πρὸς"/><SP WIDTH="16" VPOS="1165" HPOS="685"/>
							<String ID="string_164" HPOS="701" VPOS="1162" WIDTH="106" HEIGHT="31" WC="0.96" CONTENT="αὐτὸν"/><SP WIDTH="16" VPOS="1162" HPOS="807"/>
							<String ID="string_165" HPOS="823" VPOS="1164" WIDTH="134" HEIGHT="37" WC="0.88" CONTENT="πάντας"/><SP WIDTH="15" VPOS="1164" HPOS="957"/>
							<String ID="string_166" HPOS="972" VPOS="1165" WIDTH="91" HEIGHT="31" WC="0.92" CONTENT="οὕτω"/><SP WIDTH="16" VPOS="1165" HPOS="1063"/>
							<String ID="string_167" HPOS="1079" VPOS="1167" WIDTH="68" HEIGHT="29" WC="0.72" CONTENT="δια-"/>
						</TextLine>
						<TextLine ID="line_20" HPOS="91" VPOS="1208" WIDTH="1056" HEIGHT="51">
							<String ID="string_168" HPOS="91" VPOS="1216" WIDTH="104" HEIGHT="36" WC="0.47" CONTENT="τιϑεὶς"/><SP WIDTH="16" VPOS="1216" HPOS="195"/>
							<String ID="string_169" HPOS="211" VPOS="1208" WIDTH="227" HEIGHT="47" WC="0.37" CONTENT="ἀποπέμτιετο"/><SP WIDTH="16" VPOS="1208" HPOS="438"/>
							<String ID="string_170" HPOS="454" VPOS="1218" WIDTH="86" HEIGHT="30" WC="0.96" CONTENT="ὥστε"/><SP WIDTH="19" VPOS="1218" HPOS="540"/>
							<String ID="string_171" HPOS="559" VPOS="1218" WIDTH="92" HEIGHT="39" WC="0.95" CONTENT="αὐτῷ"/><SP WIDTH="17" VPOS="1218" HPOS="651"/>
							<String ID="string_172" HPOS="668" VPOS="1221" WIDTH="129" HEIGHT="37" WC="0.84" CONTENT="μᾶλλον"/><SP WIDTH="17" VPOS="1221" HPOS="797"/>
							<String ID="string_173" HPOS="814" VPOS="1220" WIDTH="123" HEIGHT="39" WC="0.96" CONTENT="φίλους"/><SP WIDTH="15" VPOS="1220" HPOS="937"/>
							<String ID="string_174" HPOS="952" VPOS="1217" WIDTH="87" HEIGHT="35" WC="0.96" CONTENT="εἶναι"/><SP WIDTH="16" VPOS="1217" HPOS="1039"/>
							<String ID="string_175" HPOS="1055" VPOS="1221" WIDTH="20" HEIGHT="30" WC="0.92" CONTENT="ἢ"/><SP WIDTH="16" VPOS="1221" HPOS="1075"/>
							<String ID="string_176" HPOS="1091" VPOS="1222" WIDTH="56" HEIGHT="37" WC="0.21" CONTENT="βα-"/>
						</TextLine>
						<TextLine ID="line_21" HPOS="90" VPOS="1272" WIDTH="1059" HEIGHT="43">
							<String ID="string_177" HPOS="90" VPOS="1273" WIDTH="96" HEIGHT="29" WC="0.76" CONTENT="σιλεῖ."/><SP WIDTH="26" VPOS="1273" HPOS="186"/>
							<String ID="string_178" HPOS="212" VPOS="1272" WIDTH="53" HEIGHT="35" WC="0.91" CONTENT="καὶ"/><SP WIDTH="26" VPOS="1272" HPOS="265"/>
							<String ID="string_179" HPOS="291" VPOS="1282" WIDTH="65" HEIGHT="20" WC="0.93" CONTENT="τῶν"/><SP WIDTH="23" VPOS="1282" HPOS="356"/>
							<String ID="string_180" HPOS="379" VPOS="1274" WIDTH="82" HEIGHT="37" WC="0.8" CONTENT="πταρ΄"/><SP WIDTH="23" VPOS="1274" HPOS="461"/>
							<String ID="string_181" HPOS="484" VPOS="1274" WIDTH="112" HEIGHT="39" WC="0.90" CONTENT="ἑαυτῷ"/><SP WIDTH="23" VPOS="1274" HPOS="596"/>
							<String ID="string_182" HPOS="619" VPOS="1275" WIDTH="37" HEIGHT="30" WC="0.96" CONTENT="δὲ"/><SP WIDTH="22" VPOS="1275" HPOS="656"/>
							<String ID="string_183" HPOS="678" VPOS="1275" WIDTH="179" HEIGHT="40" WC="0.51" CONTENT="βαρβάρων&quot;"/><SP WIDTH="25" VPOS="1275" HPOS="857"/>
							<String ID="string_184" HPOS="882" VPOS="1276" WIDTH="198" HEIGHT="39" WC="0.67" CONTENT="ἐπεμελεῖτο"/><SP WIDTH="23" VPOS="1276" HPOS="1080"/>
							<String ID="string_185" HPOS="1103" VPOS="1279" WIDTH="46" HEIGHT="36" WC="0.95" CONTENT="ὡς"/>
						</TextLine>
						<TextLine ID="line_22" HPOS="90" VPOS="1328" WIDTH="1057" HEIGHT="47">
							<String ID="string_186" HPOS="90" VPOS="1329" WIDTH="162" HEIGHT="36" WC="0.48" CONTENT="πολεμεῖν"/><SP WIDTH="18" VPOS="1329" HPOS="252"/>
							<String ID="string_187" HPOS="270" VPOS="1338" WIDTH="34" HEIGHT="20" WC="0.85" CONTENT="τὸ"/><SP WIDTH="20" VPOS="1338" HPOS="304"/>
							<String ID="string_188" HPOS="324" VPOS="1328" WIDTH="109" HEIGHT="31" WC="0.93" CONTENT="ἱκανοὶ"/><SP WIDTH="19" VPOS="1328" HPOS="433"/>
							<String ID="string_189" HPOS="452" VPOS="1330" WIDTH="122" HEIGHT="31" WC="0.84" CONTENT="εἴπσαν"/><SP WIDTH="16" VPOS="1330" HPOS="574"/>
							<String ID="string_190" HPOS="590" VPOS="1331" WIDTH="57" HEIGHT="30" WC="0.96" CONTENT="καὶ"/><SP WIDTH="17" VPOS="1331" HPOS="647"/>
							<String ID="string_191" HPOS="664" VPOS="1331" WIDTH="163" HEIGHT="44" WC="0.84" CONTENT="εὐνοϊκῶς"/><SP WIDTH="17" VPOS="1331" HPOS="827"/>
							<String ID="string_192" HPOS="844" VPOS="1331" WIDTH="109" HEIGHT="40" WC="0.95" CONTENT="ἔχοιεν"/><SP WIDTH="15" VPOS="1331" HPOS="953"/>
							<String ID="string_193" HPOS="968" VPOS="1332" WIDTH="102" HEIGHT="40" WC="0.94" CONTENT="αὐτῷ."/><SP WIDTH="17" VPOS="1332" HPOS="1070"/>
							<String ID="string_194" HPOS="1087" VPOS="1335" WIDTH="60" HEIGHT="29" WC="0.95" CONTENT="τὴν"/>
						</TextLine>
						<TextLine ID="line_23" HPOS="90" VPOS="1381" WIDTH="1056" HEIGHT="54">
							<String ID="string_195" HPOS="90" VPOS="1384" WIDTH="36" HEIGHT="29" WC="0.88" CONTENT="δὲ"/><SP WIDTH="19" VPOS="1384" HPOS="126"/>
							<String ID="string_196" HPOS="145" VPOS="1384" WIDTH="193" HEIGHT="30" WC="0.32" CONTENT="“Ἑλληνικὶν"/><SP WIDTH="19" VPOS="1384" HPOS="338"/>
							<String ID="string_197" HPOS="357" VPOS="1384" WIDTH="138" HEIGHT="40" WC="0.93" CONTENT="δύναμιν"/><SP WIDTH="20" VPOS="1384" HPOS="495"/>
							<String ID="string_198" HPOS="515" VPOS="1385" WIDTH="154" HEIGHT="41" WC="0.37" CONTENT="ἤῦροιζεν"/><SP WIDTH="17" VPOS="1385" HPOS="669"/>
							<String ID="string_199" HPOS="686" VPOS="1388" WIDTH="46" HEIGHT="36" WC="0.95" CONTENT="ὡς"/><SP WIDTH="11" VPOS="1388" HPOS="732"/>
							<String ID="string_200" HPOS="743" VPOS="1390" WIDTH="150" HEIGHT="36" WC="0.49" CONTENT="μάλιστα"/><SP WIDTH="16" VPOS="1390" HPOS="893"/>
							<String ID="string_201" HPOS="909" VPOS="1381" WIDTH="148" HEIGHT="44" WC="0.70" CONTENT="ἐδύνατο"/><SP WIDTH="19" VPOS="1381" HPOS="1057"/>
							<String ID="string_202" HPOS="1076" VPOS="1389" WIDTH="70" HEIGHT="46" WC="0.51" CONTENT="ἔπιι-"/>
						</TextLine>
						<TextLine ID="line_24" HPOS="91" VPOS="1428" WIDTH="1073" HEIGHT="54">
							<String ID="string_203" HPOS="91" VPOS="1428" WIDTH="244" HEIGHT="50" WC="0.89" CONTENT="κουπτόμενος."/><SP WIDTH="18" VPOS="1428" HPOS="335"/>
							<String ID="string_204" HPOS="353" VPOS="1441" WIDTH="94" HEIGHT="36" WC="0.62" CONTENT="ὅπως"/><SP WIDTH="15" VPOS="1441" HPOS="447"/>
							<String ID="string_205" HPOS="462" VPOS="1441" WIDTH="53" HEIGHT="31" WC="0.96" CONTENT="ὅτι"/><SP WIDTH="12" VPOS="1441" HPOS="515"/>
							<String ID="string_206" HPOS="527" VPOS="1430" WIDTH="338" HEIGHT="51" WC="0.75" CONTENT="ἀπαρασκευότατον"/><SP WIDTH="17" VPOS="1430" HPOS="865"/>
							<String ID="string_207" HPOS="882" VPOS="1445" WIDTH="97" HEIGHT="37" WC="0.95" CONTENT="λάβοι"/><SP WIDTH="17" VPOS="1445" HPOS="979"/>
							<String ID="string_208" HPOS="996" VPOS="1434" WIDTH="168" HEIGHT="48" WC="0.48" CONTENT="βασιλέα."/>
						</TextLine>
						<TextLine ID="line_25" HPOS="89" VPOS="1491" WIDTH="1058" HEIGHT="48">
							<String ID="string_209" HPOS="89" VPOS="1491" WIDTH="64" HEIGHT="35" WC="0.95" CONTENT="ὧδε"/><SP WIDTH="19" VPOS="1491" HPOS="153"/>
							<String ID="string_210" HPOS="172" VPOS="1491" WIDTH="61" HEIGHT="34" WC="0.96" CONTENT="οὖν"/><SP WIDTH="18" VPOS="1491" HPOS="233"/>
							<String ID="string_211" HPOS="251" VPOS="1495" WIDTH="153" HEIGHT="32" WC="0.73" CONTENT="ἐποιεῖτο"/><SP WIDTH="10" VPOS="1495" HPOS="404"/>
							<String ID="string_212" HPOS="414" VPOS="1491" WIDTH="65" HEIGHT="37" WC="0.93" CONTENT="τὴν"/><SP WIDTH="19" VPOS="1491" HPOS="479"/>
							<String ID="string_213" HPOS="498" VPOS="1498" WIDTH="179" HEIGHT="39" WC="0.88" CONTENT="συλλογήν."/><SP WIDTH="18" VPOS="1498" HPOS="677"/>
							<String ID="string_214" HPOS="695" VPOS="1499" WIDTH="138" HEIGHT="37" WC="0.95" CONTENT="ὁπόσας"/><SP WIDTH="16" VPOS="1499" HPOS="833"/>
							<String ID="string_215" HPOS="849" VPOS="1495" WIDTH="67" HEIGHT="44" WC="0.96" CONTENT="εἶχε"/><SP WIDTH="18" VPOS="1495" HPOS="916"/>
							<String ID="string_216" HPOS="934" VPOS="1497" WIDTH="160" HEIGHT="42" WC="0.93" CONTENT="φυλακὰς"/><SP WIDTH="15" VPOS="1497" HPOS="1094"/>
							<String ID="string_217" HPOS="1109" VPOS="1501" WIDTH="38" HEIGHT="32" WC="0.87" CONTENT="ὃν"/>
						</TextLine>
						<TextLine ID="line_26" HPOS="89" VPOS="1552" WIDTH="1080" HEIGHT="44">
							<String ID="string_218" HPOS="89" VPOS="1556" WIDTH="73" HEIGHT="31" WC="0.95" CONTENT="ταῖς"/><SP WIDTH="18" VPOS="1556" HPOS="162"/>
							<String ID="string_219" HPOS="180" VPOS="1552" WIDTH="125" HEIGHT="31" WC="0.96" CONTENT="πόλεσι"/><SP WIDTH="19" VPOS="1552" HPOS="305"/>
							<String ID="string_220" HPOS="324" VPOS="1553" WIDTH="205" HEIGHT="39" WC="0.80" CONTENT="παρήγγειλε"/><SP WIDTH="19" VPOS="1553" HPOS="529"/>
							<String ID="string_221" HPOS="548" VPOS="1559" WIDTH="72" HEIGHT="33" WC="0.90" CONTENT="τοῖς"/><SP WIDTH="19" VPOS="1559" HPOS="620"/>
							<String ID="string_222" HPOS="639" VPOS="1555" WIDTH="232" HEIGHT="39" WC="0.88" CONTENT="φρουράρχοις"/><SP WIDTH="17" VPOS="1555" HPOS="871"/>
							<String ID="string_223" HPOS="888" VPOS="1556" WIDTH="160" HEIGHT="38" WC="0.93" CONTENT="ἑκάστοις"/><SP WIDTH="19" VPOS="1556" HPOS="1048"/>
							<String ID="string_224" HPOS="1067" VPOS="1559" WIDTH="102" HEIGHT="37" WC="0.0" CONTENT="Ἀαμ-."/>
						</TextLine>
						<TextLine ID="line_27" HPOS="88" VPOS="1608" WIDTH="1056" HEIGHT="43">
							<String ID="string_225" HPOS="88" VPOS="1608" WIDTH="113" HEIGHT="36" WC="0.14" CONTENT="βανεῖιν"/><SP WIDTH="19" VPOS="1608" HPOS="201"/>
							<String ID="string_226" HPOS="220" VPOS="1608" WIDTH="128" HEIGHT="39" WC="0.85" CONTENT="ἄνδρες"/><SP WIDTH="19" VPOS="1608" HPOS="348"/>
							<String ID="string_227" HPOS="367" VPOS="1610" WIDTH="304" HEIGHT="38" WC="0.26" CONTENT="Πελοποννησίους"/><SP WIDTH="19" VPOS="1610" HPOS="671"/>
							<String ID="string_228" HPOS="690" VPOS="1604" WIDTH="61" HEIGHT="51" WC="0.58" CONTENT="ὅτι."/><SP WIDTH="-1" VPOS="1604" HPOS="751"/>
							<String ID="string_229" HPOS="750" VPOS="1611" WIDTH="196" HEIGHT="37" WC="0.74" CONTENT="πλείστους"/><SP WIDTH="20" VPOS="1611" HPOS="946"/>
							<String ID="string_230" HPOS="966" VPOS="1614" WIDTH="52" HEIGHT="29" WC="0.93" CONTENT="καὶ"/><SP WIDTH="23" VPOS="1614" HPOS="1018"/>
							<String ID="string_231" HPOS="1041" VPOS="1615" WIDTH="103" HEIGHT="36" WC="0.90" CONTENT="βελτί-"/>
						</TextLine>
						<TextLine ID="line_28" HPOS="88" VPOS="1663" WIDTH="1056" HEIGHT="43">
							<String ID="string_232" HPOS="88" VPOS="1672" WIDTH="114" HEIGHT="29" WC="0.60" CONTENT="στοῦς;"/><SP WIDTH="31" VPOS="1672" HPOS="202"/>
							<String ID="string_233" HPOS="233" VPOS="1663" WIDTH="45" HEIGHT="37" WC="0.96" CONTENT="ὡς"/><SP WIDTH="27" VPOS="1663" HPOS="278"/>
							<String ID="string_234" HPOS="305" VPOS="1664" WIDTH="290" HEIGHT="39" WC="0.95" CONTENT="ἐπιβουλεύοντος"/><SP WIDTH="28" VPOS="1664" HPOS="595"/>
							<String ID="string_235" HPOS="623" VPOS="1668" WIDTH="258" HEIGHT="38" WC="0.95" CONTENT="Τισσαφέρνους"/><SP WIDTH="28" VPOS="1668" HPOS="881"/>
							<String ID="string_236" HPOS="909" VPOS="1673" WIDTH="75" HEIGHT="32" WC="0.94" CONTENT="ταῖς"/><SP WIDTH="28" VPOS="1673" HPOS="984"/>
							<String ID="string_237" HPOS="1012" VPOS="1669" WIDTH="132" HEIGHT="32" WC="0.47" CONTENT="πόλεσι."/>
						</TextLine>
						<TextLine ID="line_29" HPOS="89" VPOS="1709" WIDTH="1055" HEIGHT="55">
							<String ID="string_238" HPOS="89" VPOS="1719" WIDTH="54" HEIGHT="30" WC="0.96" CONTENT="καὶ"/><SP WIDTH="18" VPOS="1719" HPOS="143"/>
							<String ID="string_239" HPOS="161" VPOS="1721" WIDTH="62" HEIGHT="37" WC="0.95" CONTENT="γὰρ"/><SP WIDTH="16" VPOS="1721" HPOS="223"/>
							<String ID="string_240" HPOS="239" VPOS="1709" WIDTH="87" HEIGHT="42" WC="0.96" CONTENT="ἦσαν"/><SP WIDTH="15" VPOS="1709" HPOS="326"/>
							<String ID="string_241" HPOS="341" VPOS="1721" WIDTH="32" HEIGHT="30" WC="0.90" CONTENT="αἱ"/><SP WIDTH="16" VPOS="1721" HPOS="373"/>
							<String ID="string_242" HPOS="389" VPOS="1722" WIDTH="138" HEIGHT="32" WC="0.59" CONTENT="Ἰωνικαι"/><SP WIDTH="15" VPOS="1722" HPOS="527"/>
							<String ID="string_243" HPOS="542" VPOS="1722" WIDTH="121" HEIGHT="36" WC="0.18" CONTENT="στόλεις"/><SP WIDTH="14" VPOS="1722" HPOS="663"/>
							<String ID="string_244" HPOS="677" VPOS="1713" WIDTH="257" HEIGHT="49" WC="0.82" CONTENT="Τισσαφέρνους"/><SP WIDTH="15" VPOS="1713" HPOS="934"/>
							<String ID="string_245" HPOS="949" VPOS="1728" WIDTH="39" HEIGHT="27" WC="0.92" CONTENT="τὸ"/><SP WIDTH="15" VPOS="1728" HPOS="988"/>
							<String ID="string_246" HPOS="1003" VPOS="1725" WIDTH="141" HEIGHT="39" WC="0.93" CONTENT="ἀρχαῖον"/>
						</TextLine>
						<TextLine ID="line_30" HPOS="87" VPOS="1774" WIDTH="1056" HEIGHT="46">
							<String ID="string_247" HPOS="87" VPOS="1774" WIDTH="40" HEIGHT="32" WC="0.50" CONTENT="εις"/><SP WIDTH="19" VPOS="1774" HPOS="127"/>
							<String ID="string_248" HPOS="146" VPOS="1776" WIDTH="166" HEIGHT="38" WC="0.93" CONTENT="βασιλέως"/><SP WIDTH="19" VPOS="1776" HPOS="312"/>
							<String ID="string_249" HPOS="331" VPOS="1777" WIDTH="189" HEIGHT="38" WC="0.19" CONTENT="δεδομένωι,"/><SP WIDTH="18" VPOS="1777" HPOS="520"/>
							<String ID="string_250" HPOS="538" VPOS="1779" WIDTH="78" HEIGHT="31" WC="0.95" CONTENT="τότε"/><SP WIDTH="20" VPOS="1779" HPOS="616"/>
							<String ID="string_251" HPOS="636" VPOS="1780" WIDTH="37" HEIGHT="29" WC="0.93" CONTENT="δὲ"/><SP WIDTH="21" VPOS="1780" HPOS="673"/>
							<String ID="string_252" HPOS="694" VPOS="1780" WIDTH="256" HEIGHT="37" WC="0.85" CONTENT="ἀφειστήκεσαν"/><SP WIDTH="19" VPOS="1780" HPOS="950"/>
							<String ID="string_253" HPOS="969" VPOS="1783" WIDTH="89" HEIGHT="37" WC="0.91" CONTENT="πρὸς"/><SP WIDTH="22" VPOS="1783" HPOS="1058"/>
							<String ID="string_254" HPOS="1080" VPOS="1778" WIDTH="63" HEIGHT="34" WC="0.54" CONTENT="Κῦ-"/>
						</TextLine>
						<TextLine ID="line_31" HPOS="86" VPOS="1822" WIDTH="1058" HEIGHT="54">
							<String ID="string_255" HPOS="86" VPOS="1841" WIDTH="63" HEIGHT="29" WC="0.43" CONTENT="ροῦν"/><SP WIDTH="25" VPOS="1841" HPOS="149"/>
							<String ID="string_256" HPOS="174" VPOS="1836" WIDTH="111" HEIGHT="26" WC="0.95" CONTENT="πᾶσαι"/><SP WIDTH="24" VPOS="1836" HPOS="285"/>
							<String ID="string_257" HPOS="309" VPOS="1834" WIDTH="93" HEIGHT="29" WC="0.91" CONTENT="πλὴν"/><SP WIDTH="25" VPOS="1834" HPOS="402"/>
							<String ID="string_258" HPOS="427" VPOS="1822" WIDTH="164" HEIGHT="43" WC="0.86" CONTENT="Μιλήτου:"/><SP WIDTH="27" VPOS="1822" HPOS="591"/>
							<String ID="string_259" HPOS="618" VPOS="1834" WIDTH="35" HEIGHT="31" WC="0.96" CONTENT="ἐν"/><SP WIDTH="30" VPOS="1834" HPOS="653"/>
							<String ID="string_260" HPOS="683" VPOS="1836" WIDTH="137" HEIGHT="38" WC="0.96" CONTENT="Μιλήτῳ"/><SP WIDTH="25" VPOS="1836" HPOS="820"/>
							<String ID="string_261" HPOS="845" VPOS="1834" WIDTH="36" HEIGHT="42" WC="0.96" CONTENT="δὲ"/><SP WIDTH="27" VPOS="1834" HPOS="881"/>
							<String ID="string_262" HPOS="908" VPOS="1837" WIDTH="236" HEIGHT="39" WC="0.85" CONTENT="Τισσαφέρνης"/>
						</TextLine>
						<TextLine ID="line_32" HPOS="86" VPOS="1888" WIDTH="1080" HEIGHT="42">
							<String ID="string_263" HPOS="86" VPOS="1889" WIDTH="278" HEIGHT="38" WC="0.28" CONTENT="προοαισϑθόμενος"/><SP WIDTH="13" VPOS="1889" HPOS="364"/>
							<String ID="string_264" HPOS="377" VPOS="1890" WIDTH="42" HEIGHT="30" WC="0.96" CONTENT="τὰ"/><SP WIDTH="16" VPOS="1890" HPOS="419"/>
							<String ID="string_265" HPOS="435" VPOS="1888" WIDTH="88" HEIGHT="32" WC="0.96" CONTENT="αὐτὰ"/><SP WIDTH="14" VPOS="1888" HPOS="523"/>
							<String ID="string_266" HPOS="537" VPOS="1895" WIDTH="110" HEIGHT="26" WC="0.93" CONTENT="ταῦτα"/><SP WIDTH="15" VPOS="1895" HPOS="647"/>
							<String ID="string_267" HPOS="662" VPOS="1891" WIDTH="274" HEIGHT="39" WC="0.31" CONTENT="βουλειομένους"/><SP WIDTH="13" VPOS="1891" HPOS="936"/>
							<String ID="string_268" HPOS="949" VPOS="1891" WIDTH="217" HEIGHT="33" WC="0.50" CONTENT="ἀποστῆναι:"/>
						</TextLine>
						<TextLine ID="line_33" HPOS="85" VPOS="1944" WIDTH="1056" HEIGHT="44">
							<String ID="string_269" HPOS="85" VPOS="1944" WIDTH="90" HEIGHT="38" WC="0.92" CONTENT="πρὸς"/><SP WIDTH="17" VPOS="1944" HPOS="175"/>
							<String ID="string_270" HPOS="192" VPOS="1944" WIDTH="124" HEIGHT="38" WC="0.95" CONTENT="Κῦρον."/><SP WIDTH="18" VPOS="1944" HPOS="316"/>
							<String ID="string_271" HPOS="334" VPOS="1945" WIDTH="82" HEIGHT="37" WC="0.96" CONTENT="τοὺς"/><SP WIDTH="16" VPOS="1945" HPOS="416"/>
							<String ID="string_272" HPOS="432" VPOS="1946" WIDTH="62" HEIGHT="38" WC="0.19" CONTENT="μὲν"/><SP WIDTH="12" VPOS="1946" HPOS="494"/>
							<String ID="string_273" HPOS="506" VPOS="1946" WIDTH="114" HEIGHT="32" WC="0.92" CONTENT="αὐτῶν"/><SP WIDTH="17" VPOS="1946" HPOS="620"/>
							<String ID="string_274" HPOS="637" VPOS="1947" WIDTH="178" HEIGHT="32" WC="0.67" CONTENT="ἀπεέκτεινε"/><SP WIDTH="19" VPOS="1947" HPOS="815"/>
							<String ID="string_275" HPOS="834" VPOS="1949" WIDTH="81" HEIGHT="36" WC="0.96" CONTENT="τοὺς"/><SP WIDTH="18" VPOS="1949" HPOS="915"/>
							<String ID="string_276" HPOS="933" VPOS="1949" WIDTH="27" HEIGHT="29" WC="0.94" CONTENT="δ᾽"/><SP WIDTH="15" VPOS="1949" HPOS="960"/>
							<String ID="string_277" HPOS="975" VPOS="1948" WIDTH="166" HEIGHT="40" WC="0.94" CONTENT="ἐξέβαλεν."/>
						</TextLine>
						<TextLine ID="line_34" HPOS="60" VPOS="1993" WIDTH="1081" HEIGHT="52">
							<String ID="string_278" HPOS="60" VPOS="2016" WIDTH="3" HEIGHT="3" WC="0.72" CONTENT="-"/><SP WIDTH="30" VPOS="2016" HPOS="63"/>
							<String ID="string_279" HPOS="93" VPOS="1998" WIDTH="12" HEIGHT="38" WC="0.94" CONTENT="ὁ"/><SP WIDTH="22" VPOS="1998" HPOS="105"/>
							<String ID="string_280" HPOS="127" VPOS="2000" WIDTH="37" HEIGHT="30" WC="0.95" CONTENT="δὲ"/><SP WIDTH="25" VPOS="2000" HPOS="164"/>
							<String ID="string_281" HPOS="189" VPOS="2002" WIDTH="114" HEIGHT="36" WC="0.94" CONTENT="Κῦρος"/><SP WIDTH="23" VPOS="2002" HPOS="303"/>
							<String ID="string_282" HPOS="326" VPOS="2000" WIDTH="184" HEIGHT="39" WC="0.96" CONTENT="ὑπολαβὼν"/><SP WIDTH="23" VPOS="2000" HPOS="510"/>
							<String ID="string_283" HPOS="533" VPOS="2004" WIDTH="82" HEIGHT="35" WC="0.96" CONTENT="τοὺς"/><SP WIDTH="22" VPOS="2004" HPOS="615"/>
							<String ID="string_284" HPOS="637" VPOS="1993" WIDTH="192" HEIGHT="49" WC="0.94" CONTENT="φεύγοντας"/><SP WIDTH="21" VPOS="1993" HPOS="829"/>
							<String ID="string_285" HPOS="850" VPOS="2005" WIDTH="170" HEIGHT="39" WC="0.95" CONTENT="συλλέξας"/><SP WIDTH="23" VPOS="2005" HPOS="1020"/>
							<String ID="string_286" HPOS="1043" VPOS="2006" WIDTH="98" HEIGHT="39" WC="0.81" CONTENT="στρά-"/>
						</TextLine>
						<TextLine ID="line_35" HPOS="62" VPOS="2052" WIDTH="1087" HEIGHT="52">
							<String ID="string_287" HPOS="62" VPOS="2091" WIDTH="4" HEIGHT="3" WC="0.56" CONTENT="."/><SP WIDTH="19" VPOS="2091" HPOS="66"/>
							<String ID="string_288" HPOS="85" VPOS="2064" WIDTH="104" HEIGHT="30" WC="0.48" CONTENT="πεῦμα"/><SP WIDTH="17" VPOS="2064" HPOS="189"/>
							<String ID="string_289" HPOS="206" VPOS="2055" WIDTH="196" HEIGHT="40" WC="0.92" CONTENT="ἐπολιόρκει"/><SP WIDTH="16" VPOS="2055" HPOS="402"/>
							<String ID="string_290" HPOS="418" VPOS="2058" WIDTH="153" HEIGHT="30" WC="0.87" CONTENT="Μίλπτον"/><SP WIDTH="15" VPOS="2058" HPOS="571"/>
							<String ID="string_291" HPOS="586" VPOS="2059" WIDTH="56" HEIGHT="30" WC="0.96" CONTENT="καὶ"/><SP WIDTH="19" VPOS="2059" HPOS="642"/>
							<String ID="string_292" HPOS="661" VPOS="2061" WIDTH="89" HEIGHT="29" WC="0.96" CONTENT="κατὰ"/><SP WIDTH="15" VPOS="2061" HPOS="750"/>
							<String ID="string_293" HPOS="765" VPOS="2064" WIDTH="58" HEIGHT="34" WC="0.83" CONTENT="γῆν"/><SP WIDTH="17" VPOS="2064" HPOS="823"/>
							<String ID="string_294" HPOS="840" VPOS="2052" WIDTH="63" HEIGHT="39" WC="0.96" CONTENT="καὶ"/><SP WIDTH="10" VPOS="2052" HPOS="903"/>
							<String ID="string_295" HPOS="913" VPOS="2053" WIDTH="89" HEIGHT="39" WC="0.96" CONTENT="κατὰ"/><SP WIDTH="14" VPOS="2053" HPOS="1002"/>
							<String ID="string_296" HPOS="1016" VPOS="2062" WIDTH="133" HEIGHT="42" WC="0.23" CONTENT="ϑαλατ-"/>
						</TextLine>
						<TextLine ID="line_36" HPOS="85" VPOS="2104" WIDTH="1057" HEIGHT="49">
							<String ID="string_297" HPOS="85" VPOS="2120" WIDTH="62" HEIGHT="21" WC="0.90" CONTENT="ταν"/><SP WIDTH="16" VPOS="2120" HPOS="147"/>
							<String ID="string_298" HPOS="163" VPOS="2112" WIDTH="55" HEIGHT="30" WC="0.93" CONTENT="καὶ"/><SP WIDTH="19" VPOS="2112" HPOS="218"/>
							<String ID="string_299" HPOS="237" VPOS="2111" WIDTH="162" HEIGHT="40" WC="0.74" CONTENT="ἐπειρῶτο"/><SP WIDTH="16" VPOS="2111" HPOS="399"/>
							<String ID="string_300" HPOS="415" VPOS="2113" WIDTH="158" HEIGHT="31" WC="0.95" CONTENT="κατάγειν"/><SP WIDTH="15" VPOS="2113" HPOS="573"/>
							<String ID="string_301" HPOS="588" VPOS="2115" WIDTH="83" HEIGHT="37" WC="0.96" CONTENT="τοὺς"/><SP WIDTH="15" VPOS="2115" HPOS="671"/>
							<String ID="string_302" HPOS="686" VPOS="2104" WIDTH="278" HEIGHT="49" WC="0.78" CONTENT="ἐκπεπτωκότας,"/><SP WIDTH="18" VPOS="2104" HPOS="964"/>
							<String ID="string_303" HPOS="982" VPOS="2122" WIDTH="55" HEIGHT="26" WC="0.96" CONTENT="καὶ"/><SP WIDTH="18" VPOS="2122" HPOS="1037"/>
							<String ID="string_304" HPOS="1055" VPOS="2118" WIDTH="87" HEIGHT="31" WC="0.91" CONTENT="αὕτη"/>
						</TextLine>
						<TextLine ID="line_37" HPOS="85" VPOS="2162" WIDTH="1056" HEIGHT="50">
							<String ID="string_305" HPOS="85" VPOS="2162" WIDTH="45" HEIGHT="35" WC="0.96" CONTENT="αὖ"/><SP WIDTH="25" VPOS="2162" HPOS="130"/>
							<String ID="string_306" HPOS="155" VPOS="2168" WIDTH="87" HEIGHT="31" WC="0.86" CONTENT="ἄλλη"/><SP WIDTH="27" VPOS="2168" HPOS="242"/>
							<String ID="string_307" HPOS="269" VPOS="2168" WIDTH="177" HEIGHT="39" WC="0.95" CONTENT="πρόφασις"/><SP WIDTH="24" VPOS="2168" HPOS="446"/>
							<String ID="string_308" HPOS="470" VPOS="2164" WIDTH="42" HEIGHT="35" WC="0.78" CONTENT="ἣν"/><SP WIDTH="27" VPOS="2164" HPOS="512"/>
							<String ID="string_309" HPOS="539" VPOS="2170" WIDTH="92" HEIGHT="38" WC="0.96" CONTENT="αὐτῷ"/><SP WIDTH="24" VPOS="2170" HPOS="631"/>
							<String ID="string_310" HPOS="655" VPOS="2175" WIDTH="64" HEIGHT="27" WC="0.96" CONTENT="τοῦ"/><SP WIDTH="26" VPOS="2175" HPOS="719"/>
							<String ID="string_311" HPOS="745" VPOS="2171" WIDTH="168" HEIGHT="40" WC="0.31" CONTENT="(ϑροίζειν"/><SP WIDTH="26" VPOS="2171" HPOS="913"/>
							<String ID="string_312" HPOS="939" VPOS="2174" WIDTH="202" HEIGHT="38" WC="0.61" CONTENT="στοάτευμα,"/>
						</TextLine>
						<TextLine ID="line_38" HPOS="56" VPOS="2225" WIDTH="1084" HEIGHT="46">
							<String ID="string_313" HPOS="56" VPOS="2258" WIDTH="4" HEIGHT="4" WC="0.77" CONTENT="."/><SP WIDTH="23" VPOS="2258" HPOS="60"/>
							<String ID="string_314" HPOS="83" VPOS="2232" WIDTH="89" HEIGHT="30" WC="0.94" CONTENT="πρὸς"/><SP WIDTH="18" VPOS="2232" HPOS="172"/>
							<String ID="string_315" HPOS="190" VPOS="2225" WIDTH="36" HEIGHT="29" WC="0.93" CONTENT="δὲ"/><SP WIDTH="19" VPOS="2225" HPOS="226"/>
							<String ID="string_316" HPOS="245" VPOS="2225" WIDTH="142" HEIGHT="36" WC="0.26" CONTENT="βασιλέίᾳ"/><SP WIDTH="18" VPOS="2225" HPOS="387"/>
							<String ID="string_317" HPOS="405" VPOS="2226" WIDTH="144" HEIGHT="38" WC="0.90" CONTENT="πέμπων"/><SP WIDTH="17" VPOS="2226" HPOS="549"/>
							<String ID="string_318" HPOS="566" VPOS="2225" WIDTH="102" HEIGHT="39" WC="0.78" CONTENT="ἠξίου&quot;"/><SP WIDTH="10" VPOS="2225" HPOS="668"/>
							<String ID="string_319" HPOS="678" VPOS="2226" WIDTH="154" HEIGHT="41" WC="0.59" CONTENT="ὁδελφὸς"/><SP WIDTH="17" VPOS="2226" HPOS="832"/>
							<String ID="string_320" HPOS="849" VPOS="2229" WIDTH="46" HEIGHT="29" WC="0.95" CONTENT="ὧν"/><SP WIDTH="16" VPOS="2229" HPOS="895"/>
							<String ID="string_321" HPOS="911" VPOS="2229" WIDTH="111" HEIGHT="31" WC="0.93" CONTENT="αὐτοῦ"/><SP WIDTH="16" VPOS="2229" HPOS="1022"/>
							<String ID="string_322" HPOS="1038" VPOS="2231" WIDTH="102" HEIGHT="40" WC="0.17" CONTENT="δοϑῆ.-"/>
						</TextLine>
						<TextLine ID="line_39" HPOS="65" VPOS="2275" WIDTH="1076" HEIGHT="49">
							<String ID="string_323" HPOS="65" VPOS="2277" WIDTH="70" HEIGHT="32" WC="0.28" CONTENT="“νας"/><SP WIDTH="25" VPOS="2277" HPOS="135"/>
							<String ID="string_324" HPOS="160" VPOS="2275" WIDTH="33" HEIGHT="35" WC="0.92" CONTENT="οἵ"/><SP WIDTH="10" VPOS="2275" HPOS="193"/>
							<String ID="string_325" HPOS="203" VPOS="2279" WIDTH="137" HEIGHT="38" WC="0.76" CONTENT="ταῦτας"/><SP WIDTH="20" VPOS="2279" HPOS="340"/>
							<String ID="string_326" HPOS="360" VPOS="2282" WIDTH="62" HEIGHT="35" WC="0.95" CONTENT="τὰς"/><SP WIDTH="19" VPOS="2282" HPOS="422"/>
							<String ID="string_327" HPOS="441" VPOS="2282" WIDTH="120" HEIGHT="37" WC="0.96" CONTENT="πόλεις"/><SP WIDTH="20" VPOS="2282" HPOS="561"/>
							<String ID="string_328" HPOS="581" VPOS="2284" WIDTH="129" HEIGHT="37" WC="0.94" CONTENT="μᾶλλον"/><SP WIDTH="22" VPOS="2284" HPOS="710"/>
							<String ID="string_329" HPOS="732" VPOS="2284" WIDTH="18" HEIGHT="30" WC="0.83" CONTENT="ἢ"/><SP WIDTH="22" VPOS="2284" HPOS="750"/>
							<String ID="string_330" HPOS="772" VPOS="2284" WIDTH="236" HEIGHT="38" WC="0.39" CONTENT="Τισσαφέρνην"/><SP WIDTH="20" VPOS="2284" HPOS="1008"/>
							<String ID="string_331" HPOS="1028" VPOS="2286" WIDTH="113" HEIGHT="38" WC="0.96" CONTENT="ἄρχειν"/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
			</PrintSpace>
		</Page>
	</Layout>
</alto>
