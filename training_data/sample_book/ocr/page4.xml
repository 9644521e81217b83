<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/standards/alto/ns-v3# http://www.loc.gov/alto/v3/alto-3-0.xsd">
	<Description>
		<MeasurementUnit>pixel</MeasurementUnit>
		<sourceImageInformation>
			<fileName>page4.png</fileName>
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
				<ComposedBlock ID="cblock_0" HPOS="78" VPOS="89" WIDTH="1091" HEIGHT="1846">
					<TextBlock ID="block_0" HPOS="50" VPOS="89" WIDTH="1119" HEIGHT="1846">
						<TextLine ID="line_0" HPOS="80" VPOS="89" WIDTH="1057" HEIGHT="54">
							<String ID="string_0" HPOS="80" VPOS="104" WIDTH="170" HEIGHT="39" WC="0.69" CONTENT="Μαρσύου"/><SP WIDTH="20" VPOS="104" HPOS="250"/>
							<String ID="string_1" HPOS="270" VPOS="105" WIDTH="159" HEIGHT="34" WC="0.92" CONTENT="ποταμοῦ"/><SP WIDTH="23" VPOS="105" HPOS="429"/>
							<String ID="string_2" HPOS="452" VPOS="99" WIDTH="69" HEIGHT="31" WC="0.32" CONTENT="ὑπὸ"/><SP WIDTH="21" VPOS="99" HPOS="521"/>
							<String ID="string_3" HPOS="542" VPOS="105" WIDTH="37" HEIGHT="33" WC="0.20" CONTENT="τῇ"/><SP WIDTH="23" VPOS="105" HPOS="579"/>
							<String ID="string_4" HPOS="602" VPOS="95" WIDTH="199" HEIGHT="42" WC="0.59" CONTENT="ἀκροπόλει:"/><SP WIDTH="22" VPOS="95" HPOS="801"/>
							<String ID="string_5" HPOS="823" VPOS="96" WIDTH="51" HEIGHT="39" WC="0.91" CONTENT="ῥεῖ"/><SP WIDTH="20" VPOS="96" HPOS="874"/>
							<String ID="string_6" HPOS="894" VPOS="96" WIDTH="38" HEIGHT="29" WC="0.96" CONTENT="δὲ"/><SP WIDTH="20" VPOS="96" HPOS="932"/>
							<String ID="string_7" HPOS="952" VPOS="94" WIDTH="58" HEIGHT="30" WC="0.96" CONTENT="καὶ"/><SP WIDTH="21" VPOS="94" HPOS="1010"/>
							<String ID="string_8" HPOS="1031" VPOS="89" WIDTH="106" HEIGHT="39" WC="0.95" CONTENT="οὗτος"/>
						</TextLine>
						<TextLine ID="line_1" HPOS="78" VPOS="149" WIDTH="1056" HEIGHT="47">
							<String ID="string_9" HPOS="78" VPOS="162" WIDTH="55" HEIGHT="29" WC="0.96" CONTENT="διὰ"/><SP WIDTH="19" VPOS="162" HPOS="133"/>
							<String ID="string_10" HPOS="152" VPOS="164" WIDTH="59" HEIGHT="32" WC="0.96" CONTENT="τῆς"/><SP WIDTH="19" VPOS="164" HPOS="211"/>
							<String ID="string_11" HPOS="230" VPOS="160" WIDTH="212" HEIGHT="34" WC="0.79" CONTENT="πόλεως."/><SP WIDTH="-52" VPOS="160" HPOS="442"/>
							<String ID="string_12" HPOS="390" VPOS="145" WIDTH="56" HEIGHT="55" WC="0.96" CONTENT="καὶ"/><SP WIDTH="18" VPOS="145" HPOS="446"/>
							<String ID="string_13" HPOS="464" VPOS="155" WIDTH="156" HEIGHT="40" WC="0.92" CONTENT="ἐμβάλλει"/><SP WIDTH="19" VPOS="155" HPOS="620"/>
							<String ID="string_14" HPOS="639" VPOS="154" WIDTH="50" HEIGHT="36" WC="0.96" CONTENT="εἰς"/><SP WIDTH="18" VPOS="154" HPOS="689"/>
							<String ID="string_15" HPOS="707" VPOS="154" WIDTH="59" HEIGHT="31" WC="0.94" CONTENT="τὸν"/><SP WIDTH="22" VPOS="154" HPOS="766"/>
							<String ID="string_16" HPOS="788" VPOS="151" WIDTH="206" HEIGHT="38" WC="0.90" CONTENT="Μαίανδρον:"/><SP WIDTH="20" VPOS="151" HPOS="994"/>
							<String ID="string_17" HPOS="1014" VPOS="153" WIDTH="64" HEIGHT="26" WC="0.95" CONTENT="τοῦ"/><SP WIDTH="20" VPOS="153" HPOS="1078"/>
							<String ID="string_18" HPOS="1098" VPOS="149" WIDTH="36" HEIGHT="29" WC="0.94" CONTENT="δὲ"/>
						</TextLine>
						<TextLine ID="line_2" HPOS="80" VPOS="204" WIDTH="1055" HEIGHT="50">
							<String ID="string_19" HPOS="80" VPOS="213" WIDTH="172" HEIGHT="41" WC="0.37" CONTENT="Μαρσύόυν"/><SP WIDTH="25" VPOS="213" HPOS="252"/>
							<String ID="string_20" HPOS="277" VPOS="215" WIDTH="39" HEIGHT="29" WC="0.93" CONTENT="τὸ"/><SP WIDTH="25" VPOS="215" HPOS="316"/>
							<String ID="string_21" HPOS="341" VPOS="210" WIDTH="104" HEIGHT="42" WC="0.86" CONTENT="εὗρός"/><SP WIDTH="23" VPOS="210" HPOS="445"/>
							<String ID="string_22" HPOS="468" VPOS="211" WIDTH="91" HEIGHT="31" WC="0.78" CONTENT="ἐστιν"/><SP WIDTH="26" VPOS="211" HPOS="559"/>
							<String ID="string_23" HPOS="585" VPOS="211" WIDTH="109" HEIGHT="30" WC="0.80" CONTENT="εἴκοσι"/><SP WIDTH="27" VPOS="211" HPOS="694"/>
							<String ID="string_24" HPOS="721" VPOS="210" WIDTH="57" HEIGHT="29" WC="0.93" CONTENT="καὶ"/><SP WIDTH="26" VPOS="210" HPOS="778"/>
							<String ID="string_25" HPOS="804" VPOS="208" WIDTH="138" HEIGHT="30" WC="0.82" CONTENT="πέντο"/><SP WIDTH="-10" VPOS="208" HPOS="942"/>
							<String ID="string_26" HPOS="932" VPOS="207" WIDTH="127" HEIGHT="30" WC="0.80" CONTENT="ποδῶν."/><SP WIDTH="27" VPOS="207" HPOS="1059"/>
							<String ID="string_27" HPOS="1086" VPOS="204" WIDTH="49" HEIGHT="30" WC="0.36" CONTENT="ἦν-"/>
						</TextLine>
						<TextLine ID="line_3" HPOS="79" VPOS="263" WIDTH="1048" HEIGHT="46">
							<String ID="string_28" HPOS="79" VPOS="275" WIDTH="114" HEIGHT="28" WC="0.14" CONTENT="ταῦϑαι"/><SP WIDTH="18" VPOS="275" HPOS="193"/>
							<String ID="string_29" HPOS="211" VPOS="272" WIDTH="132" HEIGHT="37" WC="0.82" CONTENT="λένεται"/><SP WIDTH="20" VPOS="272" HPOS="343"/>
							<String ID="string_30" HPOS="363" VPOS="269" WIDTH="195" HEIGHT="31" WC="0.87" CONTENT="Ἀπόλλων"/><SP WIDTH="0" VPOS="269" HPOS="558"/>
							<String ID="string_31" HPOS="558" VPOS="267" WIDTH="145" HEIGHT="37" WC="0.35" CONTENT="ἐκδεῖραι"/><SP WIDTH="21" VPOS="267" HPOS="703"/>
							<String ID="string_32" HPOS="724" VPOS="263" WIDTH="170" HEIGHT="42" WC="0.95" CONTENT="Μαρσύαν"/><SP WIDTH="16" VPOS="263" HPOS="894"/>
							<String ID="string_33" HPOS="910" VPOS="259" WIDTH="144" HEIGHT="39" WC="0.91" CONTENT="νικήσας"/><SP WIDTH="20" VPOS="259" HPOS="1054"/>
							<String ID="string_34" HPOS="1074" VPOS="260" WIDTH="53" HEIGHT="39" WC="0.35" CONTENT="ἐρί"/>
						</TextLine>
						<TextLine ID="line_4" HPOS="80" VPOS="322" WIDTH="1057" HEIGHT="46">
							<String ID="string_35" HPOS="80" VPOS="329" WIDTH="99" HEIGHT="39" WC="0.61" CONTENT="τοντά"/><SP WIDTH="17" VPOS="329" HPOS="179"/>
							<String ID="string_36" HPOS="196" VPOS="328" WIDTH="31" HEIGHT="30" WC="0.93" CONTENT="οἱ"/><SP WIDTH="16" VPOS="328" HPOS="227"/>
							<String ID="string_37" HPOS="243" VPOS="327" WIDTH="78" HEIGHT="38" WC="0.36" CONTENT="τορὶ"/><SP WIDTH="18" VPOS="327" HPOS="321"/>
							<String ID="string_38" HPOS="339" VPOS="325" WIDTH="135" HEIGHT="38" WC="0.75" CONTENT="σοφίας."/><SP WIDTH="11" VPOS="325" HPOS="474"/>
							<String ID="string_39" HPOS="485" VPOS="325" WIDTH="61" HEIGHT="29" WC="0.96" CONTENT="καὶ"/><SP WIDTH="17" VPOS="325" HPOS="546"/>
							<String ID="string_40" HPOS="563" VPOS="324" WIDTH="38" HEIGHT="29" WC="0.96" CONTENT="τὸ"/><SP WIDTH="17" VPOS="324" HPOS="601"/>
							<String ID="string_41" HPOS="618" VPOS="322" WIDTH="103" HEIGHT="39" WC="0.90" CONTENT="δέρμα"/><SP WIDTH="17" VPOS="322" HPOS="721"/>
							<String ID="string_42" HPOS="738" VPOS="316" WIDTH="165" HEIGHT="42" WC="0.95" CONTENT="κρεμάσαι"/><SP WIDTH="14" VPOS="316" HPOS="903"/>
							<String ID="string_43" HPOS="917" VPOS="320" WIDTH="34" HEIGHT="30" WC="0.95" CONTENT="ἐν"/><SP WIDTH="15" VPOS="320" HPOS="951"/>
							<String ID="string_44" HPOS="966" VPOS="321" WIDTH="46" HEIGHT="34" WC="0.95" CONTENT="τῷ"/><SP WIDTH="15" VPOS="321" HPOS="1012"/>
							<String ID="string_45" HPOS="1027" VPOS="317" WIDTH="110" HEIGHT="37" WC="0.95" CONTENT="ἄντρῳ"/>
						</TextLine>
						<TextLine ID="line_5" HPOS="81" VPOS="374" WIDTH="1055" HEIGHT="47">
							<String ID="string_46" HPOS="81" VPOS="379" WIDTH="81" HEIGHT="36" WC="0.89" CONTENT="ὅϑεν"/><SP WIDTH="24" VPOS="379" HPOS="162"/>
							<String ID="string_47" HPOS="186" VPOS="383" WIDTH="30" HEIGHT="31" WC="0.91" CONTENT="αἱ"/><SP WIDTH="28" VPOS="383" HPOS="216"/>
							<String ID="string_48" HPOS="244" VPOS="382" WIDTH="112" HEIGHT="39" WC="0.86" CONTENT="πηγαί"/><SP WIDTH="26" VPOS="382" HPOS="356"/>
							<String ID="string_49" HPOS="382" VPOS="382" WIDTH="54" HEIGHT="29" WC="0.94" CONTENT="διὰ"/><SP WIDTH="22" VPOS="382" HPOS="436"/>
							<String ID="string_50" HPOS="458" VPOS="381" WIDTH="38" HEIGHT="29" WC="0.96" CONTENT="δὲ"/><SP WIDTH="21" VPOS="381" HPOS="496"/>
							<String ID="string_51" HPOS="517" VPOS="383" WIDTH="106" HEIGHT="27" WC="0.96" CONTENT="τοῦτο"/><SP WIDTH="23" VPOS="383" HPOS="623"/>
							<String ID="string_52" HPOS="646" VPOS="377" WIDTH="19" HEIGHT="30" WC="0.95" CONTENT="ὁ"/><SP WIDTH="24" VPOS="377" HPOS="665"/>
							<String ID="string_53" HPOS="689" VPOS="377" WIDTH="155" HEIGHT="38" WC="0.86" CONTENT="ποταμὸς"/><SP WIDTH="22" VPOS="377" HPOS="844"/>
							<String ID="string_54" HPOS="866" VPOS="377" WIDTH="156" HEIGHT="28" WC="0.83" CONTENT="καλεῖται"/><SP WIDTH="22" VPOS="377" HPOS="1022"/>
							<String ID="string_55" HPOS="1044" VPOS="374" WIDTH="92" HEIGHT="37" WC="0.83" CONTENT="Μαρ-"/>
						</TextLine>
						<TextLine ID="line_6" HPOS="82" VPOS="429" WIDTH="1056" HEIGHT="48">
							<String ID="string_56" HPOS="82" VPOS="440" WIDTH="95" HEIGHT="37" WC="0.35" CONTENT="σύκις."/><SP WIDTH="21" VPOS="440" HPOS="177"/>
							<String ID="string_57" HPOS="198" VPOS="429" WIDTH="151" HEIGHT="41" WC="0.90" CONTENT="ἐνταῦθα"/><SP WIDTH="23" VPOS="429" HPOS="349"/>
							<String ID="string_58" HPOS="372" VPOS="438" WIDTH="131" HEIGHT="38" WC="0.69" CONTENT="Ξέρξης."/><SP WIDTH="22" VPOS="438" HPOS="503"/>
							<String ID="string_59" HPOS="525" VPOS="435" WIDTH="57" HEIGHT="30" WC="0.34" CONTENT="ὅτ᾽"/><SP WIDTH="21" VPOS="435" HPOS="582"/>
							<String ID="string_60" HPOS="603" VPOS="434" WIDTH="39" HEIGHT="30" WC="0.93" CONTENT="ἐκ"/><SP WIDTH="21" VPOS="434" HPOS="642"/>
							<String ID="string_61" HPOS="663" VPOS="439" WIDTH="58" HEIGHT="32" WC="0.92" CONTENT="τῆς"/><SP WIDTH="18" VPOS="439" HPOS="721"/>
							<String ID="string_62" HPOS="739" VPOS="432" WIDTH="163" HEIGHT="36" WC="0.53" CONTENT="Ἑλλάδος"/><SP WIDTH="20" VPOS="432" HPOS="902"/>
							<String ID="string_63" HPOS="922" VPOS="429" WIDTH="158" HEIGHT="37" WC="0.87" CONTENT="ἡττηϑεὶς"/><SP WIDTH="20" VPOS="429" HPOS="1080"/>
							<String ID="string_64" HPOS="1100" VPOS="431" WIDTH="38" HEIGHT="35" WC="0.96" CONTENT="τῇ"/>
						</TextLine>
						<TextLine ID="line_7" HPOS="81" VPOS="484" WIDTH="1057" HEIGHT="52">
							<String ID="string_65" HPOS="81" VPOS="496" WIDTH="85" HEIGHT="40" WC="0.91" CONTENT="μάχῃ"/><SP WIDTH="24" VPOS="496" HPOS="166"/>
							<String ID="string_66" HPOS="190" VPOS="495" WIDTH="179" HEIGHT="39" WC="0.95" CONTENT="ἀπεχώρει."/><SP WIDTH="22" VPOS="495" HPOS="369"/>
							<String ID="string_67" HPOS="391" VPOS="492" WIDTH="132" HEIGHT="39" WC="0.91" CONTENT="λέγεται"/><SP WIDTH="23" VPOS="492" HPOS="523"/>
							<String ID="string_68" HPOS="546" VPOS="491" WIDTH="226" HEIGHT="36" WC="0.90" CONTENT="οἰκοδομῆσαι"/><SP WIDTH="23" VPOS="491" HPOS="772"/>
							<String ID="string_69" HPOS="795" VPOS="486" WIDTH="107" HEIGHT="34" WC="0.83" CONTENT="ταῦτά"/><SP WIDTH="23" VPOS="486" HPOS="902"/>
							<String ID="string_70" HPOS="925" VPOS="496" WIDTH="35" HEIGHT="21" WC="0.73" CONTENT="τὲ"/><SP WIDTH="24" VPOS="496" HPOS="960"/>
							<String ID="string_71" HPOS="984" VPOS="488" WIDTH="41" HEIGHT="29" WC="0.93" CONTENT="τὰ"/><SP WIDTH="17" VPOS="488" HPOS="1025"/>
							<String ID="string_72" HPOS="1042" VPOS="484" WIDTH="96" HEIGHT="43" WC="0.90" CONTENT="βασί-"/>
						</TextLine>
						<TextLine ID="line_8" HPOS="82" VPOS="536" WIDTH="1060" HEIGHT="59">
							<String ID="string_73" HPOS="82" VPOS="554" WIDTH="75" HEIGHT="29" WC="0.70" CONTENT="λεῖα"/><SP WIDTH="17" VPOS="554" HPOS="157"/>
							<String ID="string_74" HPOS="174" VPOS="551" WIDTH="57" HEIGHT="32" WC="0.96" CONTENT="καὶ"/><SP WIDTH="18" VPOS="551" HPOS="231"/>
							<String ID="string_75" HPOS="249" VPOS="552" WIDTH="59" HEIGHT="43" WC="0.36" CONTENT="τὴν"/><SP WIDTH="19" VPOS="552" HPOS="308"/>
							<String ID="string_76" HPOS="327" VPOS="551" WIDTH="172" HEIGHT="30" WC="0.90" CONTENT="Κελαινῶν"/><SP WIDTH="15" VPOS="551" HPOS="499"/>
							<String ID="string_77" HPOS="514" VPOS="547" WIDTH="202" HEIGHT="39" WC="0.91" CONTENT="ἀκρόπολιν."/><SP WIDTH="18" VPOS="547" HPOS="716"/>
							<String ID="string_78" HPOS="734" VPOS="536" WIDTH="152" HEIGHT="38" WC="0.80" CONTENT="ἐνταῦϑα"/><SP WIDTH="17" VPOS="536" HPOS="886"/>
							<String ID="string_79" HPOS="903" VPOS="542" WIDTH="104" HEIGHT="39" WC="0.82" CONTENT="ἔμεινε"/><SP WIDTH="21" VPOS="542" HPOS="1007"/>
							<String ID="string_80" HPOS="1028" VPOS="544" WIDTH="114" HEIGHT="35" WC="0.55" CONTENT="[κῦρος"/>
						</TextLine>
						<TextLine ID="line_9" HPOS="84" VPOS="597" WIDTH="1059" HEIGHT="50">
							<String ID="string_81" HPOS="84" VPOS="608" WIDTH="124" HEIGHT="39" WC="0.95" CONTENT="ἡμέρας"/><SP WIDTH="26" VPOS="608" HPOS="208"/>
							<String ID="string_82" HPOS="234" VPOS="607" WIDTH="192" HEIGHT="38" WC="0.90" CONTENT="τριάκοντα:"/><SP WIDTH="27" VPOS="607" HPOS="426"/>
							<String ID="string_83" HPOS="453" VPOS="605" WIDTH="55" HEIGHT="38" WC="0.95" CONTENT="καὶ"/><SP WIDTH="30" VPOS="605" HPOS="508"/>
							<String ID="string_84" HPOS="538" VPOS="599" WIDTH="60" HEIGHT="34" WC="0.94" CONTENT="ἧκε"/><SP WIDTH="29" VPOS="599" HPOS="598"/>
							<String ID="string_85" HPOS="627" VPOS="602" WIDTH="175" HEIGHT="37" WC="0.78" CONTENT="Κλέαρχος"/><SP WIDTH="25" VPOS="602" HPOS="802"/>
							<String ID="string_86" HPOS="827" VPOS="600" WIDTH="19" HEIGHT="28" WC="0.89" CONTENT="ὁ"/><SP WIDTH="29" VPOS="600" HPOS="846"/>
							<String ID="string_87" HPOS="875" VPOS="597" WIDTH="268" HEIGHT="39" WC="0.71" CONTENT="Λακεδαιιόνιος"/>
						</TextLine>
						<TextLine ID="line_10" HPOS="85" VPOS="650" WIDTH="1057" HEIGHT="53">
							<String ID="string_88" HPOS="85" VPOS="665" WIDTH="112" HEIGHT="38" WC="0.94" CONTENT="φυγὰς"/><SP WIDTH="32" VPOS="665" HPOS="197"/>
							<String ID="string_89" HPOS="229" VPOS="663" WIDTH="84" HEIGHT="37" WC="0.55" CONTENT="ἔχων"/><SP WIDTH="34" VPOS="663" HPOS="313"/>
							<String ID="string_90" HPOS="347" VPOS="661" WIDTH="143" HEIGHT="35" WC="0.94" CONTENT="ὁπλίτας"/><SP WIDTH="25" VPOS="661" HPOS="490"/>
							<String ID="string_91" HPOS="515" VPOS="653" WIDTH="132" HEIGHT="45" WC="0.93" CONTENT="χιλίους"/><SP WIDTH="36" VPOS="653" HPOS="647"/>
							<String ID="string_92" HPOS="683" VPOS="657" WIDTH="55" HEIGHT="31" WC="0.65" CONTENT="κεὶ"/><SP WIDTH="34" VPOS="657" HPOS="738"/>
							<String ID="string_93" HPOS="772" VPOS="650" WIDTH="199" HEIGHT="41" WC="0.92" CONTENT="πελταστὰς"/><SP WIDTH="32" VPOS="650" HPOS="971"/>
							<String ID="string_94" HPOS="1003" VPOS="655" WIDTH="139" HEIGHT="36" WC="0.95" CONTENT="Θρᾷκας"/>
						</TextLine>
						<TextLine ID="line_11" HPOS="85" VPOS="703" WIDTH="1055" HEIGHT="53">
							<String ID="string_95" HPOS="85" VPOS="720" WIDTH="232" HEIGHT="35" WC="0.93" CONTENT="ὀκτακοσίους"/><SP WIDTH="16" VPOS="720" HPOS="317"/>
							<String ID="string_96" HPOS="333" VPOS="714" WIDTH="56" HEIGHT="34" WC="0.96" CONTENT="καὶ"/><SP WIDTH="19" VPOS="714" HPOS="389"/>
							<String ID="string_97" HPOS="408" VPOS="717" WIDTH="144" HEIGHT="39" WC="0.94" CONTENT="τοξότας"/><SP WIDTH="20" VPOS="717" HPOS="552"/>
							<String ID="string_98" HPOS="572" VPOS="717" WIDTH="131" HEIGHT="36" WC="0.17" CONTENT="Κρῆτας"/><SP WIDTH="18" VPOS="717" HPOS="703"/>
							<String ID="string_99" HPOS="721" VPOS="703" WIDTH="206" HEIGHT="44" WC="0.55" CONTENT="διακοσίους,"/><SP WIDTH="19" VPOS="703" HPOS="927"/>
							<String ID="string_100" HPOS="946" VPOS="710" WIDTH="68" HEIGHT="38" WC="0.90" CONTENT="ἅμα"/><SP WIDTH="16" VPOS="710" HPOS="1014"/>
							<String ID="string_101" HPOS="1030" VPOS="710" WIDTH="37" HEIGHT="29" WC="0.94" CONTENT="δὲ"/><SP WIDTH="18" VPOS="710" HPOS="1067"/>
							<String ID="string_102" HPOS="1085" VPOS="709" WIDTH="55" HEIGHT="29" WC="0.95" CONTENT="καὶ"/>
						</TextLine>
						<TextLine ID="line_12" HPOS="87" VPOS="768" WIDTH="1055" HEIGHT="48">
							<String ID="string_103" HPOS="87" VPOS="777" WIDTH="106" HEIGHT="36" WC="0.82" CONTENT="Σῶσις"/><SP WIDTH="23" VPOS="777" HPOS="193"/>
							<String ID="string_104" HPOS="216" VPOS="779" WIDTH="115" HEIGHT="37" WC="0.90" CONTENT="παρῆν"/><SP WIDTH="24" VPOS="779" HPOS="331"/>
							<String ID="string_105" HPOS="355" VPOS="774" WIDTH="20" HEIGHT="30" WC="0.96" CONTENT="ὁ"/><SP WIDTH="24" VPOS="774" HPOS="375"/>
							<String ID="string_106" HPOS="399" VPOS="773" WIDTH="215" HEIGHT="37" WC="0.96" CONTENT="Συρακόσιος"/><SP WIDTH="23" VPOS="773" HPOS="614"/>
							<String ID="string_107" HPOS="637" VPOS="769" WIDTH="84" HEIGHT="39" WC="0.95" CONTENT="ἔχων"/><SP WIDTH="25" VPOS="769" HPOS="721"/>
							<String ID="string_108" HPOS="746" VPOS="768" WIDTH="143" HEIGHT="38" WC="0.89" CONTENT="ὁπλίτας"/><SP WIDTH="24" VPOS="768" HPOS="889"/>
							<String ID="string_109" HPOS="913" VPOS="765" WIDTH="229" HEIGHT="39" WC="0.61" CONTENT="τοιωκοσίους,"/>
						</TextLine>
						<TextLine ID="line_13" HPOS="88" VPOS="823" WIDTH="1054" HEIGHT="48">
							<String ID="string_110" HPOS="50" VPOS="823" WIDTH="25" HEIGHT="37" WC="0.37" CONTENT="ἐν"/><SP WIDTH="13" VPOS="823" HPOS="75"/>
							<String ID="string_111" HPOS="88" VPOS="834" WIDTH="53" HEIGHT="30" WC="0.76" CONTENT="καὶ"/><SP WIDTH="29" VPOS="834" HPOS="141"/>
							<String ID="string_112" HPOS="170" VPOS="823" WIDTH="217" HEIGHT="46" WC="0.90" CONTENT="Σοφαίνετος"/><SP WIDTH="23" VPOS="823" HPOS="387"/>
							<String ID="string_113" HPOS="410" VPOS="827" WIDTH="149" HEIGHT="40" WC="0.82" CONTENT="Ἀρκάδας"/><SP WIDTH="23" VPOS="827" HPOS="559"/>
							<String ID="string_114" HPOS="582" VPOS="826" WIDTH="114" HEIGHT="39" WC="0.93" CONTENT="ἔχων"/><SP WIDTH="-13" VPOS="826" HPOS="696"/>
							<String ID="string_115" HPOS="683" VPOS="819" WIDTH="15" HEIGHT="54" WC="0.32" CONTENT="ὁ"/><SP WIDTH="-9" VPOS="819" HPOS="698"/>
							<String ID="string_116" HPOS="689" VPOS="825" WIDTH="145" HEIGHT="46" WC="0.94" CONTENT="ὁπλίτας"/><SP WIDTH="20" VPOS="825" HPOS="834"/>
							<String ID="string_117" HPOS="854" VPOS="823" WIDTH="135" HEIGHT="39" WC="0.82" CONTENT="χιλίους."/><SP WIDTH="25" VPOS="823" HPOS="989"/>
							<String ID="string_118" HPOS="1014" VPOS="822" WIDTH="57" HEIGHT="30" WC="0.92" CONTENT="καὶ"/><SP WIDTH="23" VPOS="822" HPOS="1071"/>
							<String ID="string_119" HPOS="1094" VPOS="819" WIDTH="48" HEIGHT="32" WC="0.91" CONTENT="ἐν-"/>
						</TextLine>
						<TextLine ID="line_14" HPOS="86" VPOS="874" WIDTH="1057" HEIGHT="54">
							<String ID="string_120" HPOS="86" VPOS="890" WIDTH="114" HEIGHT="29" WC="0.77" CONTENT="ταῦθα"/><SP WIDTH="21" VPOS="890" HPOS="200"/>
							<String ID="string_121" HPOS="221" VPOS="889" WIDTH="113" HEIGHT="39" WC="0.93" CONTENT="Κῦρος"/><SP WIDTH="18" VPOS="889" HPOS="334"/>
							<String ID="string_122" HPOS="352" VPOS="885" WIDTH="152" HEIGHT="39" WC="0.92" CONTENT="ἐξέτεισιν"/><SP WIDTH="12" VPOS="885" HPOS="504"/>
							<String ID="string_123" HPOS="516" VPOS="874" WIDTH="64" HEIGHT="40" WC="0.81" CONTENT="᾿καὶ"/><SP WIDTH="20" VPOS="874" HPOS="580"/>
							<String ID="string_124" HPOS="600" VPOS="882" WIDTH="142" HEIGHT="39" WC="0.23" CONTENT="ἀριθμὸν"/><SP WIDTH="19" VPOS="882" HPOS="742"/>
							<String ID="string_125" HPOS="761" VPOS="886" WIDTH="66" HEIGHT="25" WC="0.22" CONTENT="τὠν"/><SP WIDTH="16" VPOS="886" HPOS="827"/>
							<String ID="string_126" HPOS="843" VPOS="878" WIDTH="167" HEIGHT="32" WC="0.90" CONTENT="᾿Ελλήνων"/><SP WIDTH="19" VPOS="878" HPOS="1010"/>
							<String ID="string_127" HPOS="1029" VPOS="876" WIDTH="114" HEIGHT="32" WC="0.20" CONTENT="ἐποίῃ-"/>
						</TextLine>
						<TextLine ID="line_15" HPOS="89" VPOS="934" WIDTH="1058" HEIGHT="58">
							<String ID="string_128" HPOS="89" VPOS="944" WIDTH="59" HEIGHT="32" WC="0.96" CONTENT="σεν"/><SP WIDTH="14" VPOS="944" HPOS="148"/>
							<String ID="string_129" HPOS="162" VPOS="943" WIDTH="36" HEIGHT="32" WC="0.94" CONTENT="ἐν"/><SP WIDTH="16" VPOS="943" HPOS="198"/>
							<String ID="string_130" HPOS="214" VPOS="939" WIDTH="46" HEIGHT="53" WC="0.96" CONTENT="τῷ"/><SP WIDTH="13" VPOS="939" HPOS="260"/>
							<String ID="string_131" HPOS="273" VPOS="941" WIDTH="211" HEIGHT="40" WC="0.21" CONTENT="παραδείσῳ,"/><SP WIDTH="15" VPOS="941" HPOS="484"/>
							<String ID="string_132" HPOS="499" VPOS="940" WIDTH="59" HEIGHT="30" WC="0.81" CONTENT="καὶ"/><SP WIDTH="15" VPOS="940" HPOS="558"/>
							<String ID="string_133" HPOS="573" VPOS="938" WIDTH="158" HEIGHT="39" WC="0.96" CONTENT="ἐγένοντο"/><SP WIDTH="16" VPOS="938" HPOS="731"/>
							<String ID="string_134" HPOS="747" VPOS="937" WIDTH="32" HEIGHT="30" WC="0.95" CONTENT="οἱ"/><SP WIDTH="18" VPOS="937" HPOS="779"/>
							<String ID="string_135" HPOS="797" VPOS="936" WIDTH="195" HEIGHT="38" WC="0.94" CONTENT="σύμπαντες"/><SP WIDTH="15" VPOS="936" HPOS="992"/>
							<String ID="string_136" HPOS="1007" VPOS="934" WIDTH="140" HEIGHT="30" WC="0.80" CONTENT="ὁπλῖται"/>
						</TextLine>
						<TextLine ID="line_16" HPOS="89" VPOS="989" WIDTH="1080" HEIGHT="52">
							<String ID="string_137" HPOS="89" VPOS="1002" WIDTH="58" HEIGHT="39" WC="0.96" CONTENT="μὲν"/><SP WIDTH="18" VPOS="1002" HPOS="147"/>
							<String ID="string_138" HPOS="165" VPOS="989" WIDTH="108" HEIGHT="50" WC="0.95" CONTENT="μύριοι"/><SP WIDTH="18" VPOS="989" HPOS="273"/>
							<String ID="string_139" HPOS="291" VPOS="997" WIDTH="106" HEIGHT="40" WC="0.93" CONTENT="χίλιοι."/><SP WIDTH="18" VPOS="997" HPOS="397"/>
							<String ID="string_140" HPOS="415" VPOS="996" WIDTH="193" HEIGHT="32" WC="0.21" CONTENT="πελτασταὶ"/><SP WIDTH="18" VPOS="996" HPOS="608"/>
							<String ID="string_141" HPOS="626" VPOS="990" WIDTH="37" HEIGHT="35" WC="0.96" CONTENT="δὲ"/><SP WIDTH="20" VPOS="990" HPOS="663"/>
							<String ID="string_142" HPOS="683" VPOS="993" WIDTH="84" HEIGHT="38" WC="0.94" CONTENT="ἀμφὶ"/><SP WIDTH="19" VPOS="993" HPOS="767"/>
							<String ID="string_143" HPOS="786" VPOS="993" WIDTH="81" HEIGHT="35" WC="0.96" CONTENT="τοὺς"/><SP WIDTH="19" VPOS="993" HPOS="867"/>
							<String ID="string_144" HPOS="886" VPOS="990" WIDTH="190" HEIGHT="38" WC="0.93" CONTENT="δισχιλίους,"/><SP WIDTH="19" VPOS="990" HPOS="1076"/>
							<String ID="string_145" HPOS="1095" VPOS="987" WIDTH="49" HEIGHT="31" WC="0.0" CONTENT="ἐν-"/>
						</TextLine>
						<TextLine ID="line_17" HPOS="82" VPOS="1043" WIDTH="1065" HEIGHT="68">
							<String ID="string_146" HPOS="82" VPOS="1057" WIDTH="128" HEIGHT="30" WC="0.41" CONTENT="&#39;τεῦϑεν"/><SP WIDTH="28" VPOS="1057" HPOS="210"/>
							<String ID="string_147" HPOS="238" VPOS="1054" WIDTH="171" HEIGHT="40" WC="0.76" CONTENT="ἐξελαύνει"/><SP WIDTH="30" VPOS="1054" HPOS="409"/>
							<String ID="string_148" HPOS="439" VPOS="1053" WIDTH="175" HEIGHT="38" WC="0.62" CONTENT="σταθμοὺς"/><SP WIDTH="26" VPOS="1053" HPOS="614"/>
							<String ID="string_149" HPOS="640" VPOS="1043" WIDTH="65" HEIGHT="37" WC="0.96" CONTENT="δύο"/><SP WIDTH="26" VPOS="1043" HPOS="705"/>
							<String ID="string_150" HPOS="731" VPOS="1044" WIDTH="232" HEIGHT="67" WC="0.56" CONTENT="παρασάγγας"/><SP WIDTH="23" VPOS="1044" HPOS="963"/>
							<String ID="string_151" HPOS="986" VPOS="1045" WIDTH="85" HEIGHT="31" WC="0.83" CONTENT="δέκα"/><SP WIDTH="27" VPOS="1045" HPOS="1071"/>
							<String ID="string_152" HPOS="1098" VPOS="1043" WIDTH="49" HEIGHT="38" WC="0.96" CONTENT="εἰς"/>
						</TextLine>
						<TextLine ID="line_18" HPOS="92" VPOS="1065" WIDTH="1054" HEIGHT="91">
							<String ID="string_153" HPOS="92" VPOS="1065" WIDTH="141" HEIGHT="88" WC="0.73" CONTENT="πέλτας,"/><SP WIDTH="20" VPOS="1065" HPOS="233"/>
							<String ID="string_154" HPOS="253" VPOS="1069" WIDTH="101" HEIGHT="76" WC="0.94" CONTENT="πόλιν"/><SP WIDTH="19" VPOS="1069" HPOS="354"/>
							<String ID="string_155" HPOS="373" VPOS="1107" WIDTH="213" HEIGHT="39" WC="0.18" CONTENT="“ἀἰκοιμένην."/><SP WIDTH="18" VPOS="1107" HPOS="586"/>
							<String ID="string_156" HPOS="604" VPOS="1106" WIDTH="138" HEIGHT="31" WC="0.20" CONTENT="ὀνταῦθϑ᾽"/><SP WIDTH="18" VPOS="1106" HPOS="742"/>
							<String ID="string_157" HPOS="760" VPOS="1098" WIDTH="55" HEIGHT="44" WC="0.33" CONTENT="ἔμο"/><SP WIDTH="4" VPOS="1098" HPOS="815"/>
							<String ID="string_158" HPOS="819" VPOS="1113" WIDTH="68" HEIGHT="43" WC="0.22" CONTENT="ἵνεὲν"/><SP WIDTH="19" VPOS="1113" HPOS="887"/>
							<String ID="string_159" HPOS="906" VPOS="1102" WIDTH="125" HEIGHT="39" WC="0.58" CONTENT="πέρας"/><SP WIDTH="19" VPOS="1102" HPOS="1031"/>
							<String ID="string_160" HPOS="1050" VPOS="1104" WIDTH="96" HEIGHT="42" WC="0.75" CONTENT="τρεῖς:"/>
						</TextLine>
						<TextLine ID="line_19" HPOS="91" VPOS="1158" WIDTH="1056" HEIGHT="51">
							<String ID="string_161" HPOS="91" VPOS="1169" WIDTH="36" HEIGHT="30" WC="0.96" CONTENT="ἐν"/><SP WIDTH="15" VPOS="1169" HPOS="127"/>
							<String ID="string_162" HPOS="142" VPOS="1164" WIDTH="54" HEIGHT="41" WC="0.96" CONTENT="αἷς"/><SP WIDTH="11" VPOS="1164" HPOS="196"/>
							<String ID="string_163" HPOS="207" VPOS="1167" WIDTH="121" HEIGHT="42" WC="0.72" CONTENT="Ξενίας"/><SP WIDTH="15" VPOS="1167" HPOS="328"/>
							<String ID="string_164" HPOS="343" VPOS="1166" WIDTH="19" HEIGHT="29" WC="0.92" CONTENT="ὁ"/><SP WIDTH="13" VPOS="1166" HPOS="362"/>
							<String ID="string_165" HPOS="375" VPOS="1165" WIDTH="118" HEIGHT="39" WC="0.18" CONTENT="Ἄρκὼς"/><SP WIDTH="13" VPOS="1165" HPOS="493"/>
							<String ID="string_166" HPOS="506" VPOS="1164" WIDTH="42" HEIGHT="30" WC="0.92" CONTENT="τὰ"/><SP WIDTH="18" VPOS="1164" HPOS="548"/>
							<String ID="string_167" HPOS="566" VPOS="1161" WIDTH="132" HEIGHT="44" WC="0.69" CONTENT="Δύκρια"/><SP WIDTH="15" VPOS="1161" HPOS="698"/>
							<String ID="string_168" HPOS="713" VPOS="1162" WIDTH="103" HEIGHT="30" WC="0.28" CONTENT="ἔθϑυσς"/><SP WIDTH="18" VPOS="1162" HPOS="816"/>
							<String ID="string_169" HPOS="834" VPOS="1152" WIDTH="55" HEIGHT="37" WC="0.50" CONTENT="καὶ"/><SP WIDTH="17" VPOS="1152" HPOS="889"/>
							<String ID="string_170" HPOS="906" VPOS="1159" WIDTH="113" HEIGHT="38" WC="0.58" CONTENT="ἀγῶνα"/><SP WIDTH="15" VPOS="1159" HPOS="1019"/>
							<String ID="string_171" HPOS="1034" VPOS="1157" WIDTH="113" HEIGHT="31" WC="0.71" CONTENT="ἔθηκε:"/>
						</TextLine>
						<TextLine ID="line_20" HPOS="91" VPOS="1215" WIDTH="1057" HEIGHT="43">
							<String ID="string_172" HPOS="91" VPOS="1222" WIDTH="40" HEIGHT="33" WC="0.93" CONTENT="τὰ"/><SP WIDTH="32" VPOS="1222" HPOS="131"/>
							<String ID="string_173" HPOS="163" VPOS="1224" WIDTH="36" HEIGHT="30" WC="0.91" CONTENT="δὲ"/><SP WIDTH="32" VPOS="1224" HPOS="199"/>
							<String ID="string_174" HPOS="231" VPOS="1218" WIDTH="90" HEIGHT="35" WC="0.49" CONTENT="ἀϑλα"/><SP WIDTH="33" VPOS="1218" HPOS="321"/>
							<String ID="string_175" HPOS="354" VPOS="1218" WIDTH="86" HEIGHT="33" WC="0.0" CONTENT="ἡσίαν,"/><SP WIDTH="31" VPOS="1218" HPOS="440"/>
							<String ID="string_176" HPOS="471" VPOS="1219" WIDTH="191" HEIGHT="39" WC="0.84" CONTENT="στλεγνίδες"/><SP WIDTH="29" VPOS="1219" HPOS="662"/>
							<String ID="string_177" HPOS="691" VPOS="1220" WIDTH="131" HEIGHT="36" WC="0.50" CONTENT="χρυσαῖ&#39;"/><SP WIDTH="32" VPOS="1220" HPOS="822"/>
							<String ID="string_178" HPOS="854" VPOS="1203" WIDTH="138" HEIGHT="50" WC="0.69" CONTENT="ἐθεώρει"/><SP WIDTH="30" VPOS="1203" HPOS="992"/>
							<String ID="string_179" HPOS="1022" VPOS="1216" WIDTH="36" HEIGHT="28" WC="0.90" CONTENT="δὲ"/><SP WIDTH="32" VPOS="1216" HPOS="1058"/>
							<String ID="string_180" HPOS="1090" VPOS="1213" WIDTH="58" HEIGHT="30" WC="0.95" CONTENT="τὸν"/>
						</TextLine>
						<TextLine ID="line_21" HPOS="92" VPOS="1268" WIDTH="1056" HEIGHT="51">
							<String ID="string_181" HPOS="92" VPOS="1280" WIDTH="114" HEIGHT="39" WC="0.90" CONTENT="ἀγῶνα"/><SP WIDTH="18" VPOS="1280" HPOS="206"/>
							<String ID="string_182" HPOS="224" VPOS="1280" WIDTH="56" HEIGHT="30" WC="0.95" CONTENT="καὶ"/><SP WIDTH="23" VPOS="1280" HPOS="280"/>
							<String ID="string_183" HPOS="303" VPOS="1281" WIDTH="120" HEIGHT="37" WC="0.87" CONTENT="Κῦρος."/><SP WIDTH="18" VPOS="1281" HPOS="423"/>
							<String ID="string_184" HPOS="441" VPOS="1276" WIDTH="161" HEIGHT="31" WC="0.89" CONTENT="ἐντεῦϑεν"/><SP WIDTH="18" VPOS="1276" HPOS="602"/>
							<String ID="string_185" HPOS="620" VPOS="1273" WIDTH="172" HEIGHT="40" WC="0.93" CONTENT="ἐξελαύνει"/><SP WIDTH="19" VPOS="1273" HPOS="792"/>
							<String ID="string_186" HPOS="811" VPOS="1273" WIDTH="175" HEIGHT="36" WC="0.68" CONTENT="σταυμοὺς"/><SP WIDTH="17" VPOS="1273" HPOS="986"/>
							<String ID="string_187" HPOS="1003" VPOS="1268" WIDTH="62" HEIGHT="33" WC="0.82" CONTENT="δύο"/><SP WIDTH="20" VPOS="1268" HPOS="1065"/>
							<String ID="string_188" HPOS="1085" VPOS="1277" WIDTH="63" HEIGHT="21" WC="0.20" CONTENT="παὰ-"/>
						</TextLine>
						<TextLine ID="line_22" HPOS="93" VPOS="1324" WIDTH="1057" HEIGHT="52">
							<String ID="string_189" HPOS="93" VPOS="1336" WIDTH="175" HEIGHT="40" WC="0.72" CONTENT="οασάγγας"/><SP WIDTH="15" VPOS="1336" HPOS="268"/>
							<String ID="string_190" HPOS="283" VPOS="1335" WIDTH="139" HEIGHT="30" WC="0.94" CONTENT="δώδεκα"/><SP WIDTH="10" VPOS="1335" HPOS="422"/>
							<String ID="string_191" HPOS="432" VPOS="1334" WIDTH="36" HEIGHT="35" WC="0.80" CONTENT="ἐς"/><SP WIDTH="16" VPOS="1334" HPOS="468"/>
							<String ID="string_192" HPOS="484" VPOS="1331" WIDTH="163" HEIGHT="39" WC="0.61" CONTENT="ἱζεράμων"/><SP WIDTH="15" VPOS="1331" HPOS="647"/>
							<String ID="string_193" HPOS="662" VPOS="1329" WIDTH="139" HEIGHT="39" WC="0.71" CONTENT="ἀγοράν."/><SP WIDTH="17" VPOS="1329" HPOS="801"/>
							<String ID="string_194" HPOS="818" VPOS="1327" WIDTH="102" HEIGHT="31" WC="0.96" CONTENT="πόλιν"/><SP WIDTH="16" VPOS="1327" HPOS="920"/>
							<String ID="string_195" HPOS="936" VPOS="1324" WIDTH="214" HEIGHT="39" WC="0.80" CONTENT="οἰκουμένην,"/>
						</TextLine>
						<TextLine ID="line_23" HPOS="95" VPOS="1380" WIDTH="1049" HEIGHT="50">
							<String ID="string_196" HPOS="95" VPOS="1392" WIDTH="144" HEIGHT="45" WC="0.94" CONTENT="ἐσχάτην"/><SP WIDTH="19" VPOS="1392" HPOS="239"/>
							<String ID="string_197" HPOS="258" VPOS="1392" WIDTH="89" HEIGHT="38" WC="0.84" CONTENT="πρὸς"/><SP WIDTH="17" VPOS="1392" HPOS="347"/>
							<String ID="string_198" HPOS="364" VPOS="1394" WIDTH="41" HEIGHT="34" WC="0.96" CONTENT="τῇ"/><SP WIDTH="20" VPOS="1394" HPOS="405"/>
							<String ID="string_199" HPOS="425" VPOS="1388" WIDTH="117" HEIGHT="39" WC="0.96" CONTENT="Μυσίᾳ"/><SP WIDTH="16" VPOS="1388" HPOS="542"/>
							<String ID="string_200" HPOS="558" VPOS="1387" WIDTH="100" HEIGHT="39" WC="0.76" CONTENT="χώρᾳ,"/><SP WIDTH="20" VPOS="1387" HPOS="658"/>
							<String ID="string_201" HPOS="678" VPOS="1385" WIDTH="160" HEIGHT="31" WC="0.90" CONTENT="ἐντεῦθεν"/><SP WIDTH="20" VPOS="1385" HPOS="838"/>
							<String ID="string_202" HPOS="858" VPOS="1382" WIDTH="171" HEIGHT="40" WC="0.86" CONTENT="ἐξελαύνει"/><SP WIDTH="19" VPOS="1382" HPOS="1029"/>
							<String ID="string_203" HPOS="1048" VPOS="1380" WIDTH="96" HEIGHT="43" WC="0.56" CONTENT="σταϑ."/>
						</TextLine>
						<TextLine ID="line_24" HPOS="95" VPOS="1438" WIDTH="1056" HEIGHT="49">
							<String ID="string_204" HPOS="95" VPOS="1450" WIDTH="83" HEIGHT="37" WC="0.94" CONTENT="μοὺς"/><SP WIDTH="17" VPOS="1450" HPOS="178"/>
							<String ID="string_205" HPOS="195" VPOS="1452" WIDTH="91" HEIGHT="33" WC="0.80" CONTENT="τρεῖς"/><SP WIDTH="16" VPOS="1452" HPOS="286"/>
							<String ID="string_206" HPOS="302" VPOS="1445" WIDTH="228" HEIGHT="39" WC="0.94" CONTENT="παρασάγγας"/><SP WIDTH="16" VPOS="1445" HPOS="530"/>
							<String ID="string_207" HPOS="546" VPOS="1443" WIDTH="185" HEIGHT="39" WC="0.96" CONTENT="τριάκοντα"/><SP WIDTH="19" VPOS="1443" HPOS="731"/>
							<String ID="string_208" HPOS="750" VPOS="1440" WIDTH="48" HEIGHT="37" WC="0.93" CONTENT="εἰς"/><SP WIDTH="20" VPOS="1440" HPOS="798"/>
							<String ID="string_209" HPOS="818" VPOS="1441" WIDTH="185" HEIGHT="36" WC="0.35" CONTENT="ΚΚαύστρου"/><SP WIDTH="18" VPOS="1441" HPOS="1003"/>
							<String ID="string_210" HPOS="1021" VPOS="1438" WIDTH="130" HEIGHT="30" WC="0.37" CONTENT="τπίεδίον."/>
						</TextLine>
						<TextLine ID="line_25" HPOS="95" VPOS="1493" WIDTH="1058" HEIGHT="47">
							<String ID="string_211" HPOS="95" VPOS="1504" WIDTH="102" HEIGHT="32" WC="0.96" CONTENT="πόλιν"/><SP WIDTH="16" VPOS="1504" HPOS="197"/>
							<String ID="string_212" HPOS="213" VPOS="1502" WIDTH="214" HEIGHT="38" WC="0.75" CONTENT="οἰκουμένην."/><SP WIDTH="16" VPOS="1502" HPOS="427"/>
							<String ID="string_213" HPOS="443" VPOS="1500" WIDTH="136" HEIGHT="42" WC="0.73" CONTENT="ἐνταῦθ᾽"/><SP WIDTH="15" VPOS="1500" HPOS="579"/>
							<String ID="string_214" HPOS="594" VPOS="1498" WIDTH="127" HEIGHT="38" WC="0.95" CONTENT="ἔμεινεν"/><SP WIDTH="17" VPOS="1498" HPOS="721"/>
							<String ID="string_215" HPOS="738" VPOS="1496" WIDTH="124" HEIGHT="39" WC="0.55" CONTENT="ἡμέρας"/><SP WIDTH="15" VPOS="1496" HPOS="862"/>
							<String ID="string_216" HPOS="877" VPOS="1498" WIDTH="112" HEIGHT="32" WC="0.71" CONTENT="πέντε:"/><SP WIDTH="18" VPOS="1498" HPOS="989"/>
							<String ID="string_217" HPOS="1007" VPOS="1493" WIDTH="57" HEIGHT="31" WC="0.95" CONTENT="καὶ"/><SP WIDTH="17" VPOS="1493" HPOS="1064"/>
							<String ID="string_218" HPOS="1081" VPOS="1497" WIDTH="72" HEIGHT="32" WC="0.89" CONTENT="τοῖς"/>
						</TextLine>
						<TextLine ID="line_26" HPOS="96" VPOS="1549" WIDTH="1053" HEIGHT="50">
							<String ID="string_219" HPOS="96" VPOS="1558" WIDTH="221" HEIGHT="41" WC="0.34" CONTENT="στυατιώτωις"/><SP WIDTH="20" VPOS="1558" HPOS="317"/>
							<String ID="string_220" HPOS="337" VPOS="1555" WIDTH="196" HEIGHT="41" WC="0.70" CONTENT="ὠφείλετο"/><SP WIDTH="3" VPOS="1555" HPOS="533"/>
							<String ID="string_221" HPOS="536" VPOS="1556" WIDTH="108" HEIGHT="34" WC="0.82" CONTENT="μισθὸς"/><SP WIDTH="19" VPOS="1556" HPOS="644"/>
							<String ID="string_222" HPOS="663" VPOS="1554" WIDTH="110" HEIGHT="31" WC="0.0" CONTENT="πλέον"/><SP WIDTH="22" VPOS="1554" HPOS="773"/>
							<String ID="string_223" HPOS="795" VPOS="1553" WIDTH="18" HEIGHT="29" WC="0.80" CONTENT="ἢ"/><SP WIDTH="21" VPOS="1553" HPOS="813"/>
							<String ID="string_224" HPOS="834" VPOS="1555" WIDTH="99" HEIGHT="35" WC="0.95" CONTENT="τριῶν"/><SP WIDTH="21" VPOS="1555" HPOS="933"/>
							<String ID="string_225" HPOS="954" VPOS="1553" WIDTH="119" HEIGHT="35" WC="0.64" CONTENT="μηνῶν."/><SP WIDTH="23" VPOS="1553" HPOS="1073"/>
							<String ID="string_226" HPOS="1096" VPOS="1549" WIDTH="53" HEIGHT="30" WC="0.69" CONTENT="καὶ"/>
						</TextLine>
						<TextLine ID="line_27" HPOS="87" VPOS="1604" WIDTH="1065" HEIGHT="47">
							<String ID="string_227" HPOS="87" VPOS="1612" WIDTH="178" HEIGHT="39" WC="0.34" CONTENT="᾿πολλάκις"/><SP WIDTH="16" VPOS="1612" HPOS="265"/>
							<String ID="string_228" HPOS="281" VPOS="1615" WIDTH="111" HEIGHT="36" WC="0.82" CONTENT="ἰόντες"/><SP WIDTH="14" VPOS="1615" HPOS="392"/>
							<String ID="string_229" HPOS="406" VPOS="1611" WIDTH="56" HEIGHT="32" WC="0.96" CONTENT="ἐπὶ"/><SP WIDTH="16" VPOS="1611" HPOS="462"/>
							<String ID="string_230" HPOS="478" VPOS="1615" WIDTH="62" HEIGHT="33" WC="0.93" CONTENT="τὰς"/><SP WIDTH="13" VPOS="1615" HPOS="540"/>
							<String ID="string_231" HPOS="553" VPOS="1611" WIDTH="110" HEIGHT="37" WC="0.88" CONTENT="ϑύρας"/><SP WIDTH="13" VPOS="1611" HPOS="663"/>
							<String ID="string_232" HPOS="676" VPOS="1609" WIDTH="166" HEIGHT="39" WC="0.89" CONTENT="ἀπήτουν."/><SP WIDTH="17" VPOS="1609" HPOS="842"/>
							<String ID="string_233" HPOS="859" VPOS="1607" WIDTH="19" HEIGHT="30" WC="0.96" CONTENT="ὁ"/><SP WIDTH="15" VPOS="1607" HPOS="878"/>
							<String ID="string_234" HPOS="893" VPOS="1607" WIDTH="36" HEIGHT="31" WC="0.93" CONTENT="δὲ"/><SP WIDTH="15" VPOS="1607" HPOS="929"/>
							<String ID="string_235" HPOS="944" VPOS="1605" WIDTH="144" HEIGHT="36" WC="0.90" CONTENT="ἐλπίδεις"/><SP WIDTH="12" VPOS="1605" HPOS="1088"/>
							<String ID="string_236" HPOS="1100" VPOS="1604" WIDTH="52" HEIGHT="30" WC="0.87" CONTENT="λέ-"/>
						</TextLine>
						<TextLine ID="line_28" HPOS="98" VPOS="1659" WIDTH="1056" HEIGHT="53">
							<String ID="string_237" HPOS="98" VPOS="1677" WIDTH="65" HEIGHT="35" WC="0.51" CONTENT="γῶν"/><SP WIDTH="16" VPOS="1677" HPOS="163"/>
							<String ID="string_238" HPOS="179" VPOS="1674" WIDTH="95" HEIGHT="36" WC="0.94" CONTENT="διῆγε"/><SP WIDTH="23" VPOS="1674" HPOS="274"/>
							<String ID="string_239" HPOS="297" VPOS="1666" WIDTH="55" HEIGHT="35" WC="0.73" CONTENT="νάϊ"/><SP WIDTH="23" VPOS="1666" HPOS="352"/>
							<String ID="string_240" HPOS="375" VPOS="1670" WIDTH="105" HEIGHT="35" WC="0.96" CONTENT="δῆλος"/><SP WIDTH="21" VPOS="1670" HPOS="480"/>
							<String ID="string_241" HPOS="501" VPOS="1664" WIDTH="39" HEIGHT="35" WC="0.95" CONTENT="ἦν"/><SP WIDTH="22" VPOS="1664" HPOS="540"/>
							<String ID="string_242" HPOS="562" VPOS="1666" WIDTH="191" HEIGHT="39" WC="0.95" CONTENT="ἀνιώμενος:"/><SP WIDTH="23" VPOS="1666" HPOS="753"/>
							<String ID="string_243" HPOS="776" VPOS="1664" WIDTH="42" HEIGHT="31" WC="0.91" CONTENT="οὐ"/><SP WIDTH="19" VPOS="1664" HPOS="818"/>
							<String ID="string_244" HPOS="837" VPOS="1664" WIDTH="66" HEIGHT="39" WC="0.96" CONTENT="γὰρ"/><SP WIDTH="20" VPOS="1664" HPOS="903"/>
							<String ID="string_245" HPOS="923" VPOS="1659" WIDTH="38" HEIGHT="34" WC="0.89" CONTENT="ἦν"/><SP WIDTH="22" VPOS="1659" HPOS="961"/>
							<String ID="string_246" HPOS="983" VPOS="1662" WIDTH="90" HEIGHT="38" WC="0.95" CONTENT="πρὸς"/><SP WIDTH="15" VPOS="1662" HPOS="1073"/>
							<String ID="string_247" HPOS="1088" VPOS="1664" WIDTH="66" HEIGHT="26" WC="0.96" CONTENT="τοῦ"/>
						</TextLine>
						<TextLine ID="line_29" HPOS="86" VPOS="1719" WIDTH="1068" HEIGHT="45">
							<String ID="string_248" HPOS="86" VPOS="1728" WIDTH="131" HEIGHT="39" WC="0.76" CONTENT="Κύρου"/><SP WIDTH="20" VPOS="1728" HPOS="217"/>
							<String ID="string_249" HPOS="237" VPOS="1726" WIDTH="135" HEIGHT="40" WC="0.66" CONTENT="τούπου"/><SP WIDTH="20" VPOS="1726" HPOS="372"/>
							<String ID="string_250" HPOS="392" VPOS="1725" WIDTH="124" HEIGHT="37" WC="0.91" CONTENT="ἔχοντα"/><SP WIDTH="19" VPOS="1725" HPOS="516"/>
							<String ID="string_251" HPOS="535" VPOS="1724" WIDTH="41" HEIGHT="38" WC="0.94" CONTENT="μὴ"/><SP WIDTH="22" VPOS="1724" HPOS="576"/>
							<String ID="string_252" HPOS="598" VPOS="1721" WIDTH="213" HEIGHT="32" WC="0.67" CONTENT="ἀποδιδόναι."/><SP WIDTH="22" VPOS="1721" HPOS="811"/>
							<String ID="string_253" HPOS="833" VPOS="1719" WIDTH="149" HEIGHT="37" WC="0.33" CONTENT="ἐνταῦϑα"/><SP WIDTH="22" VPOS="1719" HPOS="982"/>
							<String ID="string_254" HPOS="1004" VPOS="1719" WIDTH="150" HEIGHT="36" WC="0.64" CONTENT="ἀφικνεῖ-"/>
						</TextLine>
						<TextLine ID="line_30" HPOS="98" VPOS="1773" WIDTH="1059" HEIGHT="61">
							<String ID="string_255" HPOS="98" VPOS="1795" WIDTH="55" HEIGHT="39" WC="0.89" CONTENT="ται"/><SP WIDTH="23" VPOS="1795" HPOS="153"/>
							<String ID="string_256" HPOS="176" VPOS="1783" WIDTH="151" HEIGHT="38" WC="0.0" CONTENT="Ἐπύασξα"/><SP WIDTH="26" VPOS="1783" HPOS="327"/>
							<String ID="string_257" HPOS="353" VPOS="1781" WIDTH="15" HEIGHT="30" WC="0.91" CONTENT="ἡ"/><SP WIDTH="31" VPOS="1781" HPOS="368"/>
							<String ID="string_258" HPOS="399" VPOS="1780" WIDTH="199" HEIGHT="35" WC="0.94" CONTENT="Συεννέσιος"/><SP WIDTH="25" VPOS="1780" HPOS="598"/>
							<String ID="string_259" HPOS="623" VPOS="1778" WIDTH="83" HEIGHT="39" WC="0.71" CONTENT="γυνὴ"/><SP WIDTH="27" VPOS="1778" HPOS="706"/>
							<String ID="string_260" HPOS="733" VPOS="1780" WIDTH="62" HEIGHT="28" WC="0.92" CONTENT="τοῦ"/><SP WIDTH="26" VPOS="1780" HPOS="795"/>
							<String ID="string_261" HPOS="821" VPOS="1775" WIDTH="145" HEIGHT="31" WC="0.58" CONTENT="Κιλίκων."/><SP WIDTH="26" VPOS="1775" HPOS="966"/>
							<String ID="string_262" HPOS="992" VPOS="1773" WIDTH="165" HEIGHT="37" WC="0.90" CONTENT="βασιλέως"/>
						</TextLine>
						<TextLine ID="line_31" HPOS="98" VPOS="1828" WIDTH="1057" HEIGHT="53">
							<String ID="string_263" HPOS="98" VPOS="1830" WIDTH="97" HEIGHT="49" WC="0.94" CONTENT="παρὰ"/><SP WIDTH="24" VPOS="1830" HPOS="195"/>
							<String ID="string_264" HPOS="219" VPOS="1841" WIDTH="121" HEIGHT="36" WC="0.90" CONTENT="Κῦρον:"/><SP WIDTH="23" VPOS="1841" HPOS="340"/>
							<String ID="string_265" HPOS="363" VPOS="1838" WIDTH="56" HEIGHT="29" WC="0.49" CONTENT="καὶ"/><SP WIDTH="22" VPOS="1838" HPOS="419"/>
							<String ID="string_266" HPOS="441" VPOS="1836" WIDTH="136" HEIGHT="39" WC="0.92" CONTENT="ἐλέγετο"/><SP WIDTH="23" VPOS="1836" HPOS="577"/>
							<String ID="string_267" HPOS="600" VPOS="1834" WIDTH="99" HEIGHT="38" WC="0.58" CONTENT="Κύρῳ"/><SP WIDTH="21" VPOS="1834" HPOS="699"/>
							<String ID="string_268" HPOS="720" VPOS="1834" WIDTH="119" HEIGHT="29" WC="0.94" CONTENT="δοῦναι"/><SP WIDTH="20" VPOS="1834" HPOS="839"/>
							<String ID="string_269" HPOS="859" VPOS="1831" WIDTH="154" HEIGHT="50" WC="0.83" CONTENT="χρήματα"/><SP WIDTH="17" VPOS="1831" HPOS="1013"/>
							<String ID="string_270" HPOS="1030" VPOS="1828" WIDTH="125" HEIGHT="31" WC="0.79" CONTENT="πολλά."/>
						</TextLine>
						<TextLine ID="line_32" HPOS="101" VPOS="1887" WIDTH="1056" HEIGHT="48">
							<String ID="string_271" HPOS="101" VPOS="1901" WIDTH="37" HEIGHT="34" WC="0.96" CONTENT="τῇ"/><SP WIDTH="20" VPOS="1901" HPOS="138"/>
							<String ID="string_272" HPOS="158" VPOS="1897" WIDTH="28" HEIGHT="27" WC="0.53" CONTENT="δ᾽"/><SP WIDTH="16" VPOS="1897" HPOS="186"/>
							<String ID="string_273" HPOS="202" VPOS="1892" WIDTH="63" HEIGHT="34" WC="0.96" CONTENT="οὖν"/><SP WIDTH="19" VPOS="1892" HPOS="265"/>
							<String ID="string_274" HPOS="284" VPOS="1898" WIDTH="142" HEIGHT="34" WC="0.95" CONTENT="στρατιᾷ"/><SP WIDTH="18" VPOS="1898" HPOS="426"/>
							<String ID="string_275" HPOS="444" VPOS="1893" WIDTH="77" HEIGHT="30" WC="0.96" CONTENT="τότε"/><SP WIDTH="19" VPOS="1893" HPOS="521"/>
							<String ID="string_276" HPOS="540" VPOS="1891" WIDTH="158" HEIGHT="30" WC="0.94" CONTENT="ἀπέδωκε"/><SP WIDTH="16" VPOS="1891" HPOS="698"/>
							<String ID="string_277" HPOS="714" VPOS="1892" WIDTH="100" HEIGHT="34" WC="0.93" CONTENT="Κῦρος"/><SP WIDTH="37" VPOS="1892" HPOS="814"/>
							<String ID="string_278" HPOS="851" VPOS="1887" WIDTH="130" HEIGHT="34" WC="0.52" CONTENT="μισϑὸν"/><SP WIDTH="7" VPOS="1887" HPOS="981"/>
							<String ID="string_279" HPOS="988" VPOS="1885" WIDTH="169" HEIGHT="38" WC="0.52" CONTENT="τεττώρων"/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_1" HPOS="792" VPOS="1946" WIDTH="4" HEIGHT="9">
					<TextBlock ID="block_1" HPOS="792" VPOS="1946" WIDTH="4" HEIGHT="9">
						<TextLine ID="line_33" HPOS="792" VPOS="1946" WIDTH="4" HEIGHT="9">
							<String ID="string_280" HPOS="792" VPOS="1946" WIDTH="4" HEIGHT="9" WC="0.73" CONTENT="ῃ"/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_2" HPOS="95" VPOS="1942" WIDTH="1082" HEIGHT="385">
					<TextBlock ID="block_2" HPOS="95" VPOS="1942" WIDTH="1061" HEIGHT="100">
						<TextLine ID="line_34" HPOS="95" VPOS="1942" WIDTH="1061" HEIGHT="49">
							<String ID="string_281" HPOS="95" VPOS="1947" WIDTH="124" HEIGHT="44" WC="0.67" CONTENT="μηνῶν."/><SP WIDTH="23" VPOS="1947" HPOS="219"/>
							<String ID="string_282" HPOS="242" VPOS="1947" WIDTH="67" HEIGHT="41" WC="0.96" CONTENT="εἶχε"/><SP WIDTH="25" VPOS="1947" HPOS="309"/>
							<String ID="string_283" HPOS="334" VPOS="1951" WIDTH="36" HEIGHT="29" WC="0.95" CONTENT="δὲ"/><SP WIDTH="25" VPOS="1951" HPOS="370"/>
							<String ID="string_284" HPOS="395" VPOS="1949" WIDTH="20" HEIGHT="30" WC="0.77" CONTENT="ἡ"/><SP WIDTH="25" VPOS="1949" HPOS="415"/>
							<String ID="string_285" HPOS="440" VPOS="1949" WIDTH="143" HEIGHT="34" WC="0.85" CONTENT="Κίλισσα"/><SP WIDTH="23" VPOS="1949" HPOS="583"/>
							<String ID="string_286" HPOS="606" VPOS="1946" WIDTH="160" HEIGHT="38" WC="0.68" CONTENT="φυλακὴν"/><SP WIDTH="26" VPOS="1946" HPOS="766"/>
							<String ID="string_287" HPOS="792" VPOS="1945" WIDTH="64" HEIGHT="43" WC="0.0" CONTENT="ἱκαὶ"/><SP WIDTH="25" VPOS="1945" HPOS="856"/>
							<String ID="string_288" HPOS="881" VPOS="1942" WIDTH="173" HEIGHT="42" WC="0.77" CONTENT="φύλακας]"/><SP WIDTH="23" VPOS="1942" HPOS="1054"/>
							<String ID="string_289" HPOS="1077" VPOS="1940" WIDTH="79" HEIGHT="39" WC="0.86" CONTENT="περὶ"/>
						</TextLine>
						<TextLine ID="line_35" HPOS="102" VPOS="1998" WIDTH="1054" HEIGHT="54">
							<String ID="string_290" HPOS="102" VPOS="2001" WIDTH="106" HEIGHT="38" WC="0.29" CONTENT="αὑτὴν"/><SP WIDTH="21" VPOS="2001" HPOS="208"/>
							<String ID="string_291" HPOS="229" VPOS="2007" WIDTH="139" HEIGHT="35" WC="0.96" CONTENT="Κίλικας"/><SP WIDTH="19" VPOS="2007" HPOS="368"/>
							<String ID="string_292" HPOS="387" VPOS="1998" WIDTH="58" HEIGHT="37" WC="0.93" CONTENT="καὶ"/><SP WIDTH="22" VPOS="1998" HPOS="445"/>
							<String ID="string_293" HPOS="467" VPOS="2003" WIDTH="223" HEIGHT="36" WC="0.41" CONTENT="Ἀσπενδίους:"/><SP WIDTH="22" VPOS="2003" HPOS="690"/>
							<String ID="string_294" HPOS="712" VPOS="2000" WIDTH="137" HEIGHT="39" WC="0.91" CONTENT="ἐλέγετο"/><SP WIDTH="20" VPOS="2000" HPOS="849"/>
							<String ID="string_295" HPOS="869" VPOS="2000" WIDTH="35" HEIGHT="29" WC="0.91" CONTENT="δὲ"/><SP WIDTH="22" VPOS="2000" HPOS="904"/>
							<String ID="string_296" HPOS="926" VPOS="1999" WIDTH="100" HEIGHT="30" WC="0.75" CONTENT="καὶ"/><SP WIDTH="-27" VPOS="1999" HPOS="1026"/>
							<String ID="string_297" HPOS="999" VPOS="1994" WIDTH="30" HEIGHT="53" WC="0.72" CONTENT="σ"/><SP WIDTH="-24" VPOS="1994" HPOS="1029"/>
							<String ID="string_298" HPOS="1005" VPOS="2007" WIDTH="98" HEIGHT="45" WC="0.46" CONTENT="συνγε"/><SP WIDTH="8" VPOS="2007" HPOS="1103"/>
							<String ID="string_299" HPOS="1111" VPOS="1996" WIDTH="45" HEIGHT="30" WC="0.91" CONTENT="νέ-"/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_3" HPOS="102" VPOS="2054" WIDTH="1075" HEIGHT="273">
						<TextLine ID="line_36" HPOS="102" VPOS="2054" WIDTH="1059" HEIGHT="50">
							<String ID="string_300" HPOS="102" VPOS="2066" WIDTH="81" HEIGHT="29" WC="0.80" CONTENT="σϑαι"/><SP WIDTH="25" VPOS="2066" HPOS="183"/>
							<String ID="string_301" HPOS="208" VPOS="2066" WIDTH="114" HEIGHT="36" WC="0.79" CONTENT="Κῦρον"/><SP WIDTH="22" VPOS="2066" HPOS="322"/>
							<String ID="string_302" HPOS="344" VPOS="2066" WIDTH="38" HEIGHT="35" WC="0.93" CONTENT="τῇ"/><SP WIDTH="28" VPOS="2066" HPOS="382"/>
							<String ID="string_303" HPOS="410" VPOS="2060" WIDTH="150" HEIGHT="44" WC="0.35" CONTENT="Κιλίσσιῃ."/><SP WIDTH="24" VPOS="2060" HPOS="560"/>
							<String ID="string_304" HPOS="584" VPOS="2059" WIDTH="160" HEIGHT="30" WC="0.26" CONTENT="ἐντεῦθεν"/><SP WIDTH="22" VPOS="2059" HPOS="744"/>
							<String ID="string_305" HPOS="766" VPOS="2059" WIDTH="38" HEIGHT="29" WC="0.93" CONTENT="δὲ"/><SP WIDTH="23" VPOS="2059" HPOS="804"/>
							<String ID="string_306" HPOS="827" VPOS="2055" WIDTH="133" HEIGHT="31" WC="0.31" CONTENT="ὑλιούνει"/><SP WIDTH="26" VPOS="2055" HPOS="960"/>
							<String ID="string_307" HPOS="986" VPOS="2053" WIDTH="175" HEIGHT="37" WC="0.60" CONTENT="σταῦμοὺς"/>
						</TextLine>
						<TextLine ID="line_37" HPOS="104" VPOS="2100" WIDTH="1055" HEIGHT="58">
							<String ID="string_308" HPOS="104" VPOS="2120" WIDTH="63" HEIGHT="31" WC="0.93" CONTENT="δύο"/><SP WIDTH="24" VPOS="2120" HPOS="167"/>
							<String ID="string_309" HPOS="191" VPOS="2111" WIDTH="229" HEIGHT="47" WC="0.86" CONTENT="παρασάγγας"/><SP WIDTH="20" VPOS="2111" HPOS="420"/>
							<String ID="string_310" HPOS="440" VPOS="2109" WIDTH="86" HEIGHT="38" WC="0.77" CONTENT="δέκα"/><SP WIDTH="22" VPOS="2109" HPOS="526"/>
							<String ID="string_311" HPOS="548" VPOS="2126" WIDTH="49" HEIGHT="26" WC="0.91" CONTENT="εἰς"/><SP WIDTH="23" VPOS="2126" HPOS="597"/>
							<String ID="string_312" HPOS="620" VPOS="2112" WIDTH="178" HEIGHT="40" WC="0.40" CONTENT="Θύμβοιον,"/><SP WIDTH="24" VPOS="2112" HPOS="798"/>
							<String ID="string_313" HPOS="822" VPOS="2100" WIDTH="102" HEIGHT="43" WC="0.87" CONTENT="πόλιν"/><SP WIDTH="23" VPOS="2100" HPOS="924"/>
							<String ID="string_314" HPOS="947" VPOS="2110" WIDTH="212" HEIGHT="38" WC="0.86" CONTENT="οἰκουμένην."/>
						</TextLine>
						<TextLine ID="line_38" HPOS="104" VPOS="2156" WIDTH="1073" HEIGHT="56">
							<String ID="string_315" HPOS="104" VPOS="2177" WIDTH="152" HEIGHT="31" WC="0.84" CONTENT="ἐνταῦϑα"/><SP WIDTH="13" VPOS="2177" HPOS="256"/>
							<String ID="string_316" HPOS="269" VPOS="2171" WIDTH="41" HEIGHT="34" WC="0.90" CONTENT="ἦν"/><SP WIDTH="13" VPOS="2171" HPOS="310"/>
							<String ID="string_317" HPOS="323" VPOS="2175" WIDTH="97" HEIGHT="37" WC="0.90" CONTENT="παρίι"/><SP WIDTH="14" VPOS="2175" HPOS="420"/>
							<String ID="string_318" HPOS="434" VPOS="2174" WIDTH="61" HEIGHT="30" WC="0.94" CONTENT="τὴν"/><SP WIDTH="14" VPOS="2174" HPOS="495"/>
							<String ID="string_319" HPOS="509" VPOS="2171" WIDTH="83" HEIGHT="31" WC="0.96" CONTENT="ὁδὸν"/><SP WIDTH="14" VPOS="2171" HPOS="592"/>
							<String ID="string_320" HPOS="606" VPOS="2170" WIDTH="107" HEIGHT="39" WC="0.60" CONTENT="κρήνη"/><SP WIDTH="16" VPOS="2170" HPOS="713"/>
							<String ID="string_321" HPOS="729" VPOS="2169" WIDTH="19" HEIGHT="30" WC="0.88" CONTENT="ἡ"/><SP WIDTH="16" VPOS="2169" HPOS="748"/>
							<String ID="string_322" HPOS="764" VPOS="2169" WIDTH="111" HEIGHT="37" WC="0.92" CONTENT="Μίδου"/><SP WIDTH="16" VPOS="2169" HPOS="875"/>
							<String ID="string_323" HPOS="891" VPOS="2165" WIDTH="193" HEIGHT="39" WC="0.91" CONTENT="καλουμένη"/><SP WIDTH="14" VPOS="2165" HPOS="1084"/>
							<String ID="string_324" HPOS="1098" VPOS="2168" WIDTH="63" HEIGHT="27" WC="0.93" CONTENT="τοῦ"/><SP WIDTH="13" VPOS="2168" HPOS="1161"/>
							<String ID="string_325" HPOS="1174" VPOS="2156" WIDTH="3" HEIGHT="3" WC="0.22" CONTENT="᾿"/>
						</TextLine>
						<TextLine ID="line_39" HPOS="104" VPOS="2217" WIDTH="1056" HEIGHT="55">
							<String ID="string_326" HPOS="104" VPOS="2223" WIDTH="141" HEIGHT="48" WC="0.94" CONTENT="Φρυγῶν"/><SP WIDTH="19" VPOS="2223" HPOS="245"/>
							<String ID="string_327" HPOS="264" VPOS="2230" WIDTH="175" HEIGHT="38" WC="0.77" CONTENT="βασιλέως."/><SP WIDTH="20" VPOS="2230" HPOS="439"/>
							<String ID="string_328" HPOS="459" VPOS="2229" WIDTH="53" HEIGHT="38" WC="0.74" CONTENT="ἐφ᾽"/><SP WIDTH="16" VPOS="2229" HPOS="512"/>
							<String ID="string_329" HPOS="528" VPOS="2223" WIDTH="20" HEIGHT="49" WC="0.39" CONTENT="ἡἧ"/><SP WIDTH="23" VPOS="2223" HPOS="548"/>
							<String ID="string_330" HPOS="571" VPOS="2227" WIDTH="129" HEIGHT="35" WC="0.55" CONTENT="λέγεται"/><SP WIDTH="22" VPOS="2227" HPOS="700"/>
							<String ID="string_331" HPOS="722" VPOS="2226" WIDTH="111" HEIGHT="35" WC="0.91" CONTENT="Μίδεις"/><SP WIDTH="18" VPOS="2226" HPOS="833"/>
							<String ID="string_332" HPOS="851" VPOS="2225" WIDTH="60" HEIGHT="28" WC="0.96" CONTENT="τὸν"/><SP WIDTH="20" VPOS="2225" HPOS="911"/>
							<String ID="string_333" HPOS="931" VPOS="2217" WIDTH="153" HEIGHT="43" WC="0.93" CONTENT="Σάτυρον"/><SP WIDTH="18" VPOS="2217" HPOS="1084"/>
							<String ID="string_334" HPOS="1102" VPOS="2222" WIDTH="58" HEIGHT="29" WC="0.38" CONTENT="ϑη-"/>
						</TextLine>
						<TextLine ID="line_40" HPOS="105" VPOS="2268" WIDTH="1057" HEIGHT="59">
							<String ID="string_335" HPOS="105" VPOS="2292" WIDTH="121" HEIGHT="35" WC="0.86" CONTENT="ρεῦσαι"/><SP WIDTH="25" VPOS="2292" HPOS="226"/>
							<String ID="string_336" HPOS="251" VPOS="2287" WIDTH="82" HEIGHT="37" WC="0.92" CONTENT="οἴνῳ"/><SP WIDTH="25" VPOS="2287" HPOS="333"/>
							<String ID="string_337" HPOS="358" VPOS="2285" WIDTH="151" HEIGHT="40" WC="0.89" CONTENT="κεῤάσας"/><SP WIDTH="25" VPOS="2285" HPOS="509"/>
							<String ID="string_338" HPOS="534" VPOS="2283" WIDTH="116" HEIGHT="30" WC="0.83" CONTENT="αὐτήν;"/><SP WIDTH="26" VPOS="2283" HPOS="650"/>
							<String ID="string_339" HPOS="676" VPOS="2281" WIDTH="168" HEIGHT="34" WC="0.31" CONTENT="ἐντεῦῆον,"/><SP WIDTH="17" VPOS="2281" HPOS="844"/>
							<String ID="string_340" HPOS="861" VPOS="2278" WIDTH="169" HEIGHT="40" WC="0.71" CONTENT="ὑξελαύνοι"/><SP WIDTH="29" VPOS="2278" HPOS="1030"/>
							<String ID="string_341" HPOS="1059" VPOS="2268" WIDTH="103" HEIGHT="39" WC="0.86" CONTENT="σταῦ-"/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
			</PrintSpace>
		</Page>
	</Layout>
</alto>
