<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/standards/alto/ns-v3# http://www.loc.gov/alto/v3/alto-3-0.xsd">
	<Description>
		<MeasurementUnit>pixel</MeasurementUnit>
		<sourceImageInformation>
			<fileName>page2.png</fileName>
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
				<ComposedBlock ID="cblock_0" HPOS="63" VPOS="94" WIDTH="1107" HEIGHT="2232">
					<TextBlock ID="block_0" HPOS="63" VPOS="94" WIDTH="1107" HEIGHT="2232">
						<TextLine ID="line_0" HPOS="100" VPOS="94" WIDTH="1055" HEIGHT="47">
							<String ID="string_0" HPOS="100" VPOS="94" WIDTH="123" HEIGHT="33" WC="0.73" CONTENT="αὐτῶν,"/><SP WIDTH="17" VPOS="94" HPOS="223"/>
							<String ID="string_1" HPOS="240" VPOS="96" WIDTH="56" HEIGHT="31" WC="0.96" CONTENT="καὶ"/><SP WIDTH="19" VPOS="96" HPOS="296"/>
							<String ID="string_2" HPOS="315" VPOS="95" WIDTH="20" HEIGHT="30" WC="0.91" CONTENT="ἡ"/><SP WIDTH="14" VPOS="95" HPOS="335"/>
							<String ID="string_3" HPOS="349" VPOS="96" WIDTH="105" HEIGHT="41" WC="0.93" CONTENT="μήτηρ"/><SP WIDTH="16" VPOS="96" HPOS="454"/>
							<String ID="string_4" HPOS="470" VPOS="97" WIDTH="234" HEIGHT="39" WC="0.93" CONTENT="συνέπραττεν"/><SP WIDTH="17" VPOS="97" HPOS="704"/>
							<String ID="string_5" HPOS="721" VPOS="100" WIDTH="92" HEIGHT="41" WC="0.96" CONTENT="αὐτῷ"/><SP WIDTH="16" VPOS="100" HPOS="813"/>
							<String ID="string_6" HPOS="829" VPOS="105" WIDTH="117" HEIGHT="34" WC="0.59" CONTENT="ταῦτα:"/><SP WIDTH="17" VPOS="105" HPOS="946"/>
							<String ID="string_7" HPOS="963" VPOS="101" WIDTH="86" HEIGHT="31" WC="0.93" CONTENT="ὥστε"/><SP WIDTH="16" VPOS="101" HPOS="1049"/>
							<String ID="string_8" HPOS="1065" VPOS="98" WIDTH="90" HEIGHT="42" WC="0.65" CONTENT="βάσι-"/>
						</TextLine>
						<TextLine ID="line_1" HPOS="100" VPOS="151" WIDTH="1056" HEIGHT="48">
							<String ID="string_9" HPOS="100" VPOS="151" WIDTH="81" HEIGHT="37" WC="0.96" CONTENT="λεὺς"/><SP WIDTH="16" VPOS="151" HPOS="181"/>
							<String ID="string_10" HPOS="197" VPOS="151" WIDTH="60" HEIGHT="30" WC="0.95" CONTENT="τὴν"/><SP WIDTH="17" VPOS="151" HPOS="257"/>
							<String ID="string_11" HPOS="274" VPOS="153" WIDTH="58" HEIGHT="37" WC="0.96" CONTENT="μὲν"/><SP WIDTH="17" VPOS="153" HPOS="332"/>
							<String ID="string_12" HPOS="349" VPOS="153" WIDTH="90" HEIGHT="38" WC="0.96" CONTENT="πρὸς"/><SP WIDTH="17" VPOS="153" HPOS="439"/>
							<String ID="string_13" HPOS="456" VPOS="153" WIDTH="125" HEIGHT="31" WC="0.66" CONTENT="ἑαυτὸν"/><SP WIDTH="17" VPOS="153" HPOS="581"/>
							<String ID="string_14" HPOS="598" VPOS="154" WIDTH="187" HEIGHT="38" WC="0.72" CONTENT="ἐπιβουλὶιν"/><SP WIDTH="17" VPOS="154" HPOS="785"/>
							<String ID="string_15" HPOS="802" VPOS="156" WIDTH="66" HEIGHT="31" WC="0.92" CONTENT="οὐκ"/><SP WIDTH="17" VPOS="156" HPOS="868"/>
							<String ID="string_16" HPOS="885" VPOS="156" WIDTH="182" HEIGHT="38" WC="0.73" CONTENT="ἀσϑάνετο,"/><SP WIDTH="22" VPOS="156" HPOS="1067"/>
							<String ID="string_17" HPOS="1089" VPOS="161" WIDTH="67" HEIGHT="38" WC="0.90" CONTENT="Τισ-"/>
						</TextLine>
						<TextLine ID="line_2" HPOS="99" VPOS="207" WIDTH="1054" HEIGHT="45">
							<String ID="string_18" HPOS="99" VPOS="208" WIDTH="164" HEIGHT="38" WC="0.89" CONTENT="σαφέρνει"/><SP WIDTH="18" VPOS="208" HPOS="263"/>
							<String ID="string_19" HPOS="281" VPOS="209" WIDTH="37" HEIGHT="29" WC="0.62" CONTENT="δ᾽"/><SP WIDTH="8" VPOS="209" HPOS="318"/>
							<String ID="string_20" HPOS="326" VPOS="207" WIDTH="127" HEIGHT="40" WC="0.95" CONTENT="ἐνόμιζε"/><SP WIDTH="18" VPOS="207" HPOS="453"/>
							<String ID="string_21" HPOS="471" VPOS="210" WIDTH="220" HEIGHT="38" WC="0.94" CONTENT="πολεμοῦντα"/><SP WIDTH="17" VPOS="210" HPOS="691"/>
							<String ID="string_22" HPOS="708" VPOS="211" WIDTH="108" HEIGHT="35" WC="0.95" CONTENT="αὐτὸν"/><SP WIDTH="16" VPOS="211" HPOS="816"/>
							<String ID="string_23" HPOS="832" VPOS="212" WIDTH="84" HEIGHT="39" WC="0.96" CONTENT="ἀμφὶ"/><SP WIDTH="19" VPOS="212" HPOS="916"/>
							<String ID="string_24" HPOS="935" VPOS="216" WIDTH="42" HEIGHT="28" WC="0.93" CONTENT="τὰ"/><SP WIDTH="17" VPOS="216" HPOS="977"/>
							<String ID="string_25" HPOS="994" VPOS="215" WIDTH="159" HEIGHT="37" WC="0.56" CONTENT="στρατεύ-"/>
						</TextLine>
						<TextLine ID="line_3" HPOS="98" VPOS="263" WIDTH="1057" HEIGHT="51">
							<String ID="string_26" HPOS="98" VPOS="272" WIDTH="89" HEIGHT="29" WC="0.88" CONTENT="ματὰ"/><SP WIDTH="19" VPOS="272" HPOS="187"/>
							<String ID="string_27" HPOS="206" VPOS="263" WIDTH="169" HEIGHT="32" WC="0.52" CONTENT="δαπανᾶν:"/><SP WIDTH="21" VPOS="263" HPOS="375"/>
							<String ID="string_28" HPOS="396" VPOS="265" WIDTH="87" HEIGHT="30" WC="0.82" CONTENT="ὥστε"/><SP WIDTH="22" VPOS="265" HPOS="483"/>
							<String ID="string_29" HPOS="505" VPOS="266" WIDTH="103" HEIGHT="29" WC="0.72" CONTENT="οὐδὸν"/><SP WIDTH="20" VPOS="266" HPOS="608"/>
							<String ID="string_30" HPOS="628" VPOS="267" WIDTH="123" HEIGHT="39" WC="0.84" CONTENT="ἤχϑετο"/><SP WIDTH="20" VPOS="267" HPOS="751"/>
							<String ID="string_31" HPOS="771" VPOS="268" WIDTH="113" HEIGHT="31" WC="0.96" CONTENT="αὐτῶν"/><SP WIDTH="19" VPOS="268" HPOS="884"/>
							<String ID="string_32" HPOS="903" VPOS="270" WIDTH="252" HEIGHT="44" WC="0.26" CONTENT="πολεμονντων."/>
						</TextLine>
						<TextLine ID="line_4" HPOS="99" VPOS="318" WIDTH="1058" HEIGHT="46">
							<String ID="string_33" HPOS="99" VPOS="320" WIDTH="57" HEIGHT="30" WC="0.86" CONTENT="καὶ"/><SP WIDTH="24" VPOS="320" HPOS="156"/>
							<String ID="string_34" HPOS="180" VPOS="321" WIDTH="64" HEIGHT="37" WC="0.95" CONTENT="γὰρ"/><SP WIDTH="25" VPOS="321" HPOS="244"/>
							<String ID="string_35" HPOS="269" VPOS="320" WIDTH="19" HEIGHT="30" WC="0.95" CONTENT="ὁ"/><SP WIDTH="25" VPOS="320" HPOS="288"/>
							<String ID="string_36" HPOS="313" VPOS="322" WIDTH="114" HEIGHT="37" WC="0.95" CONTENT="Κῦρος"/><SP WIDTH="24" VPOS="322" HPOS="427"/>
							<String ID="string_37" HPOS="451" VPOS="321" WIDTH="183" HEIGHT="40" WC="0.96" CONTENT="ἀπέπεμπε"/><SP WIDTH="26" VPOS="321" HPOS="634"/>
							<String ID="string_38" HPOS="660" VPOS="325" WIDTH="83" HEIGHT="35" WC="0.93" CONTENT="τοὺς"/><SP WIDTH="23" VPOS="325" HPOS="743"/>
							<String ID="string_39" HPOS="766" VPOS="318" WIDTH="214" HEIGHT="45" WC="0.77" CONTENT="γιννομέγους"/><SP WIDTH="24" VPOS="318" HPOS="980"/>
							<String ID="string_40" HPOS="1004" VPOS="327" WIDTH="153" HEIGHT="37" WC="0.91" CONTENT="δασμοὺς"/>
						</TextLine>
						<TextLine ID="line_5" HPOS="98" VPOS="375" WIDTH="1056" HEIGHT="54">
							<String ID="string_41" HPOS="98" VPOS="375" WIDTH="132" HEIGHT="37" WC="0.94" CONTENT="βασιλεῖ"/><SP WIDTH="15" VPOS="375" HPOS="230"/>
							<String ID="string_42" HPOS="245" VPOS="376" WIDTH="38" HEIGHT="30" WC="0.96" CONTENT="ἐκ"/><SP WIDTH="17" VPOS="376" HPOS="283"/>
							<String ID="string_43" HPOS="300" VPOS="380" WIDTH="86" HEIGHT="26" WC="0.94" CONTENT="τῶν"/><SP WIDTH="1" VPOS="380" HPOS="386"/>
							<String ID="string_44" HPOS="387" VPOS="377" WIDTH="130" HEIGHT="31" WC="0.95" CONTENT="πόλεων"/><SP WIDTH="15" VPOS="377" HPOS="517"/>
							<String ID="string_45" HPOS="532" VPOS="375" WIDTH="46" HEIGHT="34" WC="0.95" CONTENT="ὧν"/><SP WIDTH="14" VPOS="375" HPOS="578"/>
							<String ID="string_46" HPOS="592" VPOS="379" WIDTH="239" HEIGHT="48" WC="0.93" CONTENT="Τισσαφέρνους"/><SP WIDTH="26" VPOS="379" HPOS="831"/>
							<String ID="string_47" HPOS="857" VPOS="380" WIDTH="20" HEIGHT="34" WC="0.66" CONTENT="ἐ"/><SP WIDTH="-11" VPOS="380" HPOS="877"/>
							<String ID="string_48" HPOS="866" VPOS="380" WIDTH="181" HEIGHT="39" WC="0.44" CONTENT="ἐτύγχανεν"/><SP WIDTH="16" VPOS="380" HPOS="1047"/>
							<String ID="string_49" HPOS="1063" VPOS="382" WIDTH="91" HEIGHT="47" WC="0.95" CONTENT="ἔχων,"/>
						</TextLine>
						<TextLine ID="line_6" HPOS="99" VPOS="430" WIDTH="1056" HEIGHT="49">
							<String ID="string_50" HPOS="99" VPOS="430" WIDTH="86" HEIGHT="30" WC="0.94" CONTENT="ἄλλο"/><SP WIDTH="24" VPOS="430" HPOS="185"/>
							<String ID="string_51" HPOS="209" VPOS="432" WIDTH="36" HEIGHT="30" WC="0.95" CONTENT="δὲ"/><SP WIDTH="24" VPOS="432" HPOS="245"/>
							<String ID="string_52" HPOS="269" VPOS="433" WIDTH="194" HEIGHT="44" WC="0.87" CONTENT="στράτευμα"/><SP WIDTH="21" VPOS="433" HPOS="463"/>
							<String ID="string_53" HPOS="484" VPOS="433" WIDTH="94" HEIGHT="40" WC="0.96" CONTENT="αὐτῷ"/><SP WIDTH="22" VPOS="433" HPOS="578"/>
							<String ID="string_54" HPOS="600" VPOS="435" WIDTH="204" HEIGHT="39" WC="0.95" CONTENT="συνελέγετο"/><SP WIDTH="20" VPOS="435" HPOS="804"/>
							<String ID="string_55" HPOS="824" VPOS="435" WIDTH="48" HEIGHT="43" WC="0.74" CONTENT="ἐν"/><SP WIDTH="16" VPOS="435" HPOS="872"/>
							<String ID="string_56" HPOS="888" VPOS="439" WIDTH="204" HEIGHT="40" WC="0.60" CONTENT="Χερρονισῳ"/><SP WIDTH="22" VPOS="439" HPOS="1092"/>
							<String ID="string_57" HPOS="1114" VPOS="443" WIDTH="41" HEIGHT="34" WC="0.96" CONTENT="τῇ"/>
						</TextLine>
						<TextLine ID="line_7" HPOS="98" VPOS="485" WIDTH="1072" HEIGHT="48">
							<String ID="string_58" HPOS="98" VPOS="488" WIDTH="72" HEIGHT="28" WC="0.72" CONTENT="κατ᾽"/><SP WIDTH="17" VPOS="488" HPOS="170"/>
							<String ID="string_59" HPOS="187" VPOS="486" WIDTH="185" HEIGHT="47" WC="0.96" CONTENT="ἀντιπέρας"/><SP WIDTH="15" VPOS="486" HPOS="372"/>
							<String ID="string_60" HPOS="387" VPOS="489" WIDTH="139" HEIGHT="38" WC="0.69" CONTENT="Ἀβύδου"/><SP WIDTH="18" VPOS="489" HPOS="526"/>
							<String ID="string_61" HPOS="544" VPOS="491" WIDTH="98" HEIGHT="30" WC="0.96" CONTENT="τόνδε"/><SP WIDTH="19" VPOS="491" HPOS="642"/>
							<String ID="string_62" HPOS="661" VPOS="492" WIDTH="58" HEIGHT="35" WC="0.96" CONTENT="τὸν"/><SP WIDTH="16" VPOS="492" HPOS="719"/>
							<String ID="string_63" HPOS="735" VPOS="485" WIDTH="141" HEIGHT="46" WC="0.93" CONTENT="τρόπον."/><SP WIDTH="21" VPOS="485" HPOS="876"/>
							<String ID="string_64" HPOS="897" VPOS="492" WIDTH="173" HEIGHT="40" WC="0.32" CONTENT="Κλάιρχος"/><SP WIDTH="18" VPOS="492" HPOS="1070"/>
							<String ID="string_65" HPOS="1088" VPOS="497" WIDTH="82" HEIGHT="28" WC="0.77" CONTENT="Λα--"/>
						</TextLine>
						<TextLine ID="line_8" HPOS="119" VPOS="541" WIDTH="1028" HEIGHT="49">
							<String ID="string_66" HPOS="119" VPOS="543" WIDTH="191" HEIGHT="50" WC="0.7" CONTENT="τδαϊμόνιος"/><SP WIDTH="16" VPOS="543" HPOS="310"/>
							<String ID="string_67" HPOS="326" VPOS="545" WIDTH="113" HEIGHT="39" WC="0.96" CONTENT="φυγὰς"/><SP WIDTH="16" VPOS="545" HPOS="439"/>
							<String ID="string_68" HPOS="455" VPOS="541" WIDTH="47" HEIGHT="35" WC="0.82" CONTENT="ἦν:"/><SP WIDTH="17" VPOS="541" HPOS="502"/>
							<String ID="string_69" HPOS="519" VPOS="546" WIDTH="112" HEIGHT="39" WC="0.96" CONTENT="τούτῳ"/><SP WIDTH="15" VPOS="546" HPOS="631"/>
							<String ID="string_70" HPOS="646" VPOS="547" WIDTH="247" HEIGHT="40" WC="0.96" CONTENT="συγγενόμενος"/><SP WIDTH="15" VPOS="547" HPOS="893"/>
							<String ID="string_71" HPOS="908" VPOS="548" WIDTH="19" HEIGHT="28" WC="0.96" CONTENT="ὁ"/><SP WIDTH="19" VPOS="548" HPOS="927"/>
							<String ID="string_72" HPOS="946" VPOS="551" WIDTH="115" HEIGHT="37" WC="0.93" CONTENT="Κῦρος"/><SP WIDTH="15" VPOS="551" HPOS="1061"/>
							<String ID="string_73" HPOS="1076" VPOS="549" WIDTH="71" HEIGHT="41" WC="0.75" CONTENT="ἠγά."/>
						</TextLine>
						<TextLine ID="line_9" HPOS="97" VPOS="600" WIDTH="1056" HEIGHT="56">
							<String ID="string_74" HPOS="97" VPOS="600" WIDTH="65" HEIGHT="29" WC="0.43" CONTENT="σϑη"/><SP WIDTH="22" VPOS="600" HPOS="162"/>
							<String ID="string_75" HPOS="184" VPOS="609" WIDTH="34" HEIGHT="20" WC="0.93" CONTENT="τὸ"/><SP WIDTH="21" VPOS="609" HPOS="218"/>
							<String ID="string_76" HPOS="239" VPOS="599" WIDTH="106" HEIGHT="31" WC="0.96" CONTENT="αὐτὸν"/><SP WIDTH="20" VPOS="599" HPOS="345"/>
							<String ID="string_77" HPOS="365" VPOS="601" WIDTH="56" HEIGHT="30" WC="0.93" CONTENT="καὶ"/><SP WIDTH="18" VPOS="601" HPOS="421"/>
							<String ID="string_78" HPOS="439" VPOS="595" WIDTH="137" HEIGHT="37" WC="0.86" CONTENT="δίϑωσιν"/><SP WIDTH="21" VPOS="595" HPOS="576"/>
							<String ID="string_79" HPOS="597" VPOS="602" WIDTH="92" HEIGHT="40" WC="0.96" CONTENT="αὐτῷ"/><SP WIDTH="19" VPOS="602" HPOS="689"/>
							<String ID="string_80" HPOS="708" VPOS="604" WIDTH="141" HEIGHT="39" WC="0.96" CONTENT="μυρίους"/><SP WIDTH="18" VPOS="604" HPOS="849"/>
							<String ID="string_81" HPOS="867" VPOS="606" WIDTH="189" HEIGHT="38" WC="0.26" CONTENT="δαρεικούς,"/><SP WIDTH="20" VPOS="606" HPOS="1056"/>
							<String ID="string_82" HPOS="1076" VPOS="606" WIDTH="21" HEIGHT="50" WC="0.89" CONTENT="Ὁ"/><SP WIDTH="20" VPOS="606" HPOS="1097"/>
							<String ID="string_83" HPOS="1117" VPOS="607" WIDTH="36" HEIGHT="29" WC="0.96" CONTENT="δὲ"/>
						</TextLine>
						<TextLine ID="line_10" HPOS="95" VPOS="654" WIDTH="1059" HEIGHT="45">
							<String ID="string_84" HPOS="95" VPOS="654" WIDTH="112" HEIGHT="49" WC="0.96" CONTENT="λαβὼν"/><SP WIDTH="20" VPOS="654" HPOS="207"/>
							<String ID="string_85" HPOS="227" VPOS="656" WIDTH="39" HEIGHT="29" WC="0.92" CONTENT="τὸ"/><SP WIDTH="16" VPOS="656" HPOS="266"/>
							<String ID="string_86" HPOS="282" VPOS="657" WIDTH="140" HEIGHT="46" WC="0.60" CONTENT="χριχτίον"/><SP WIDTH="18" VPOS="657" HPOS="422"/>
							<String ID="string_87" HPOS="440" VPOS="657" WIDTH="193" HEIGHT="50" WC="0.0" CONTENT="στράτεχριο"/><SP WIDTH="18" VPOS="657" HPOS="633"/>
							<String ID="string_88" HPOS="651" VPOS="660" WIDTH="180" HEIGHT="39" WC="0.93" CONTENT="συνέλεξεν"/><SP WIDTH="18" VPOS="660" HPOS="831"/>
							<String ID="string_89" HPOS="849" VPOS="660" WIDTH="72" HEIGHT="32" WC="0.93" CONTENT="ἀπὸ"/><SP WIDTH="18" VPOS="660" HPOS="921"/>
							<String ID="string_90" HPOS="939" VPOS="661" WIDTH="131" HEIGHT="32" WC="0.95" CONTENT="τούτων"/><SP WIDTH="17" VPOS="661" HPOS="1070"/>
							<String ID="string_91" HPOS="1087" VPOS="653" WIDTH="67" HEIGHT="39" WC="0.96" CONTENT="τῶν"/>
						</TextLine>
						<TextLine ID="line_11" HPOS="94" VPOS="716" WIDTH="1059" HEIGHT="41">
							<String ID="string_92" HPOS="94" VPOS="707" WIDTH="176" HEIGHT="42" WC="0.10" CONTENT="χοπμετων."/><SP WIDTH="25" VPOS="707" HPOS="270"/>
							<String ID="string_93" HPOS="295" VPOS="715" WIDTH="54" HEIGHT="28" WC="0.93" CONTENT="καὶ"/><SP WIDTH="26" VPOS="715" HPOS="349"/>
							<String ID="string_94" HPOS="375" VPOS="712" WIDTH="157" HEIGHT="40" WC="0.31" CONTENT="ὑσιολέμει"/><SP WIDTH="26" VPOS="712" HPOS="532"/>
							<String ID="string_95" HPOS="558" VPOS="713" WIDTH="39" HEIGHT="31" WC="0.89" CONTENT="ἐκ"/><SP WIDTH="23" VPOS="713" HPOS="597"/>
							<String ID="string_96" HPOS="620" VPOS="708" WIDTH="222" HEIGHT="46" WC="0.94" CONTENT="Χερρονήσου"/><SP WIDTH="24" VPOS="708" HPOS="842"/>
							<String ID="string_97" HPOS="866" VPOS="716" WIDTH="192" HEIGHT="41" WC="0.91" CONTENT="ὁρμώμενος"/><SP WIDTH="24" VPOS="716" HPOS="1058"/>
							<String ID="string_98" HPOS="1082" VPOS="722" WIDTH="71" HEIGHT="33" WC="0.96" CONTENT="τοῖς"/>
						</TextLine>
						<TextLine ID="line_12" HPOS="94" VPOS="767" WIDTH="1059" HEIGHT="52">
							<String ID="string_99" HPOS="94" VPOS="768" WIDTH="106" HEIGHT="37" WC="0.54" CONTENT="Θρᾳξὶ"/><SP WIDTH="22" VPOS="768" HPOS="200"/>
							<String ID="string_100" HPOS="222" VPOS="771" WIDTH="71" HEIGHT="35" WC="0.96" CONTENT="τοῖς"/><SP WIDTH="21" VPOS="771" HPOS="293"/>
							<String ID="string_101" HPOS="314" VPOS="767" WIDTH="87" HEIGHT="41" WC="0.94" CONTENT="ὑπὲρ"/><SP WIDTH="18" VPOS="767" HPOS="401"/>
							<String ID="string_102" HPOS="419" VPOS="769" WIDTH="254" HEIGHT="32" WC="0.25" CONTENT="“Ἑλλήσποντον"/><SP WIDTH="20" VPOS="769" HPOS="673"/>
							<String ID="string_103" HPOS="693" VPOS="772" WIDTH="136" HEIGHT="31" WC="0.91" CONTENT="οἰκοῦσι"/><SP WIDTH="21" VPOS="772" HPOS="829"/>
							<String ID="string_104" HPOS="850" VPOS="773" WIDTH="54" HEIGHT="31" WC="0.95" CONTENT="καὶ"/><SP WIDTH="22" VPOS="773" HPOS="904"/>
							<String ID="string_105" HPOS="926" VPOS="773" WIDTH="126" HEIGHT="39" WC="0.59" CONTENT="ὠφέλει"/><SP WIDTH="19" VPOS="773" HPOS="1052"/>
							<String ID="string_106" HPOS="1071" VPOS="776" WIDTH="82" HEIGHT="43" WC="0.96" CONTENT="τοὺς"/>
						</TextLine>
						<TextLine ID="line_13" HPOS="93" VPOS="819" WIDTH="1058" HEIGHT="49">
							<String ID="string_107" HPOS="93" VPOS="823" WIDTH="175" HEIGHT="36" WC="0.52" CONTENT="Ἕλλινας:"/><SP WIDTH="19" VPOS="823" HPOS="268"/>
							<String ID="string_108" HPOS="287" VPOS="825" WIDTH="89" HEIGHT="43" WC="0.96" CONTENT="ὥστε"/><SP WIDTH="22" VPOS="825" HPOS="376"/>
							<String ID="string_109" HPOS="398" VPOS="825" WIDTH="52" HEIGHT="30" WC="0.77" CONTENT="καὶ"/><SP WIDTH="7" VPOS="825" HPOS="450"/>
							<String ID="string_110" HPOS="457" VPOS="825" WIDTH="165" HEIGHT="40" WC="0.15" CONTENT="χρήματα"/><SP WIDTH="19" VPOS="825" HPOS="622"/>
							<String ID="string_111" HPOS="641" VPOS="821" WIDTH="255" HEIGHT="45" WC="0.90" CONTENT="συνεβάλλοντο"/><SP WIDTH="18" VPOS="821" HPOS="896"/>
							<String ID="string_112" HPOS="914" VPOS="831" WIDTH="91" HEIGHT="36" WC="0.96" CONTENT="αὐτῷ"/><SP WIDTH="19" VPOS="831" HPOS="1005"/>
							<String ID="string_113" HPOS="1024" VPOS="819" WIDTH="51" HEIGHT="49" WC="0.95" CONTENT="εἰς"/><SP WIDTH="17" VPOS="819" HPOS="1075"/>
							<String ID="string_114" HPOS="1092" VPOS="832" WIDTH="59" HEIGHT="30" WC="0.93" CONTENT="τὴν"/>
						</TextLine>
						<TextLine ID="line_14" HPOS="94" VPOS="872" WIDTH="1057" HEIGHT="52">
							<String ID="string_115" HPOS="94" VPOS="879" WIDTH="132" HEIGHT="37" WC="0.63" CONTENT="τροφὶϊν"/><SP WIDTH="37" VPOS="879" HPOS="226"/>
							<String ID="string_116" HPOS="263" VPOS="884" WIDTH="66" HEIGHT="26" WC="0.90" CONTENT="τῶν"/><SP WIDTH="36" VPOS="884" HPOS="329"/>
							<String ID="string_117" HPOS="365" VPOS="875" WIDTH="214" HEIGHT="45" WC="0.96" CONTENT="στρατιωτῶν"/><SP WIDTH="23" VPOS="875" HPOS="579"/>
							<String ID="string_118" HPOS="602" VPOS="872" WIDTH="50" HEIGHT="51" WC="0.82" CONTENT="αἴ"/><SP WIDTH="34" VPOS="872" HPOS="652"/>
							<String ID="string_119" HPOS="686" VPOS="884" WIDTH="307" HEIGHT="32" WC="0.51" CONTENT="᾿Ἑλλποποντιακὶ"/><SP WIDTH="40" VPOS="884" HPOS="993"/>
							<String ID="string_120" HPOS="1033" VPOS="886" WIDTH="118" HEIGHT="38" WC="0.96" CONTENT="πόλεις"/>
						</TextLine>
						<TextLine ID="line_15" HPOS="94" VPOS="929" WIDTH="1057" HEIGHT="50">
							<String ID="string_121" HPOS="94" VPOS="935" WIDTH="152" HEIGHT="31" WC="0.79" CONTENT="ἑκοῦσαι."/><SP WIDTH="21" VPOS="935" HPOS="246"/>
							<String ID="string_122" HPOS="267" VPOS="929" WIDTH="111" HEIGHT="38" WC="0.92" CONTENT="τοῦτο"/><SP WIDTH="15" VPOS="929" HPOS="378"/>
							<String ID="string_123" HPOS="393" VPOS="938" WIDTH="27" HEIGHT="29" WC="0.88" CONTENT="δ᾽"/><SP WIDTH="20" VPOS="938" HPOS="420"/>
							<String ID="string_124" HPOS="440" VPOS="933" WIDTH="47" HEIGHT="47" WC="0.96" CONTENT="αὖ"/><SP WIDTH="19" VPOS="933" HPOS="487"/>
							<String ID="string_125" HPOS="506" VPOS="937" WIDTH="94" HEIGHT="32" WC="0.95" CONTENT="οὕτω"/><SP WIDTH="17" VPOS="937" HPOS="600"/>
							<String ID="string_126" HPOS="617" VPOS="939" WIDTH="211" HEIGHT="44" WC="0.60" CONTENT="τρεψόμενον"/><SP WIDTH="20" VPOS="939" HPOS="828"/>
							<String ID="string_127" HPOS="848" VPOS="940" WIDTH="190" HEIGHT="33" WC="0.46" CONTENT="ἐλάνθανεν"/><SP WIDTH="20" VPOS="940" HPOS="1038"/>
							<String ID="string_128" HPOS="1058" VPOS="942" WIDTH="93" HEIGHT="44" WC="0.96" CONTENT="αὐτῷ"/>
						</TextLine>
						<TextLine ID="line_16" HPOS="93" VPOS="992" WIDTH="1056" HEIGHT="45">
							<String ID="string_129" HPOS="93" VPOS="990" WIDTH="38" HEIGHT="30" WC="0.95" CONTENT="τὸ"/><SP WIDTH="19" VPOS="990" HPOS="131"/>
							<String ID="string_130" HPOS="150" VPOS="992" WIDTH="200" HEIGHT="39" WC="0.94" CONTENT="στράτευμα."/><SP WIDTH="19" VPOS="992" HPOS="350"/>
							<String ID="string_131" HPOS="369" VPOS="986" WIDTH="216" HEIGHT="46" WC="0.39" CONTENT="Ἀρίστιππος"/><SP WIDTH="16" VPOS="986" HPOS="585"/>
							<String ID="string_132" HPOS="601" VPOS="996" WIDTH="36" HEIGHT="30" WC="0.96" CONTENT="δὲ"/><SP WIDTH="18" VPOS="996" HPOS="637"/>
							<String ID="string_133" HPOS="655" VPOS="994" WIDTH="20" HEIGHT="31" WC="0.96" CONTENT="ὁ"/><SP WIDTH="17" VPOS="994" HPOS="675"/>
							<String ID="string_134" HPOS="692" VPOS="996" WIDTH="174" HEIGHT="38" WC="0.95" CONTENT="Θετταλὸς"/><SP WIDTH="16" VPOS="996" HPOS="866"/>
							<String ID="string_135" HPOS="882" VPOS="998" WIDTH="95" HEIGHT="38" WC="0.96" CONTENT="ξένος"/><SP WIDTH="18" VPOS="998" HPOS="977"/>
							<String ID="string_136" HPOS="995" VPOS="997" WIDTH="46" HEIGHT="30" WC="0.93" CONTENT="ὧν"/><SP WIDTH="15" VPOS="997" HPOS="1041"/>
							<String ID="string_137" HPOS="1056" VPOS="997" WIDTH="93" HEIGHT="40" WC="0.88" CONTENT="ἐτύγ-"/>
						</TextLine>
						<TextLine ID="line_17" HPOS="91" VPOS="1055" WIDTH="1058" HEIGHT="34">
							<String ID="string_138" HPOS="91" VPOS="1055" WIDTH="101" HEIGHT="29" WC="0.49" CONTENT="χανεν"/><SP WIDTH="23" VPOS="1055" HPOS="192"/>
							<String ID="string_139" HPOS="215" VPOS="1047" WIDTH="102" HEIGHT="38" WC="0.96" CONTENT="αὐτῷ,"/><SP WIDTH="23" VPOS="1047" HPOS="317"/>
							<String ID="string_140" HPOS="340" VPOS="1050" WIDTH="57" HEIGHT="30" WC="0.93" CONTENT="καὶ"/><SP WIDTH="23" VPOS="1050" HPOS="397"/>
							<String ID="string_141" HPOS="420" VPOS="1049" WIDTH="198" HEIGHT="40" WC="0.0" CONTENT="τηεζόμενος"/><SP WIDTH="21" VPOS="1049" HPOS="618"/>
							<String ID="string_142" HPOS="639" VPOS="1051" WIDTH="70" HEIGHT="30" WC="0.94" CONTENT="ὑπὸ"/><SP WIDTH="19" VPOS="1051" HPOS="709"/>
							<String ID="string_143" HPOS="728" VPOS="1056" WIDTH="70" HEIGHT="30" WC="0.96" CONTENT="τῶν"/><SP WIDTH="21" VPOS="1056" HPOS="798"/>
							<String ID="string_144" HPOS="819" VPOS="1052" WIDTH="89" HEIGHT="31" WC="0.93" CONTENT="οἴκοι"/><SP WIDTH="22" VPOS="1052" HPOS="908"/>
							<String ID="string_145" HPOS="930" VPOS="1053" WIDTH="219" HEIGHT="33" WC="0.91" CONTENT="ἀντιστασιω-"/>
						</TextLine>
						<TextLine ID="line_18" HPOS="91" VPOS="1103" WIDTH="1055" HEIGHT="46">
							<String ID="string_146" HPOS="91" VPOS="1106" WIDTH="67" HEIGHT="27" WC="0.96" CONTENT="τῶν"/><SP WIDTH="21" VPOS="1106" HPOS="158"/>
							<String ID="string_147" HPOS="179" VPOS="1103" WIDTH="132" HEIGHT="39" WC="0.96" CONTENT="ἔρχεται"/><SP WIDTH="21" VPOS="1103" HPOS="311"/>
							<String ID="string_148" HPOS="332" VPOS="1105" WIDTH="89" HEIGHT="37" WC="0.90" CONTENT="πρὸς"/><SP WIDTH="22" VPOS="1105" HPOS="421"/>
							<String ID="string_149" HPOS="443" VPOS="1106" WIDTH="60" HEIGHT="29" WC="0.96" CONTENT="τὸν"/><SP WIDTH="23" VPOS="1106" HPOS="503"/>
							<String ID="string_150" HPOS="526" VPOS="1107" WIDTH="114" HEIGHT="38" WC="0.90" CONTENT="Κῦρον"/><SP WIDTH="23" VPOS="1107" HPOS="640"/>
							<String ID="string_151" HPOS="663" VPOS="1106" WIDTH="56" HEIGHT="31" WC="0.67" CONTENT="καὶ"/><SP WIDTH="23" VPOS="1106" HPOS="719"/>
							<String ID="string_152" HPOS="742" VPOS="1106" WIDTH="86" HEIGHT="33" WC="0.85" CONTENT="αἰτεῖ"/><SP WIDTH="25" VPOS="1106" HPOS="828"/>
							<String ID="string_153" HPOS="853" VPOS="1099" WIDTH="112" HEIGHT="54" WC="0.39" CONTENT="αὐτὸν."/><SP WIDTH="16" VPOS="1099" HPOS="965"/>
							<String ID="string_154" HPOS="981" VPOS="1109" WIDTH="48" HEIGHT="37" WC="0.92" CONTENT="εἰς"/><SP WIDTH="21" VPOS="1109" HPOS="1029"/>
							<String ID="string_155" HPOS="1050" VPOS="1110" WIDTH="96" HEIGHT="39" WC="0.62" CONTENT="δισχι-"/>
						</TextLine>
						<TextLine ID="line_19" HPOS="63" VPOS="1159" WIDTH="1084" HEIGHT="46">
							<String ID="string_156" HPOS="63" VPOS="1196" WIDTH="4" HEIGHT="3" WC="0.45" CONTENT="."/><SP WIDTH="24" VPOS="1196" HPOS="67"/>
							<String ID="string_157" HPOS="91" VPOS="1159" WIDTH="96" HEIGHT="36" WC="0.72" CONTENT="λίους"/><SP WIDTH="14" VPOS="1159" HPOS="187"/>
							<String ID="string_158" HPOS="201" VPOS="1159" WIDTH="120" HEIGHT="38" WC="0.96" CONTENT="ξένους"/><SP WIDTH="15" VPOS="1159" HPOS="321"/>
							<String ID="string_159" HPOS="336" VPOS="1162" WIDTH="55" HEIGHT="29" WC="0.96" CONTENT="καὶ"/><SP WIDTH="17" VPOS="1162" HPOS="391"/>
							<String ID="string_160" HPOS="408" VPOS="1166" WIDTH="99" HEIGHT="33" WC="0.63" CONTENT="τριῶν"/><SP WIDTH="14" VPOS="1166" HPOS="507"/>
							<String ID="string_161" HPOS="521" VPOS="1165" WIDTH="110" HEIGHT="34" WC="0.84" CONTENT="μηνῶν"/><SP WIDTH="15" VPOS="1165" HPOS="631"/>
							<String ID="string_162" HPOS="646" VPOS="1164" WIDTH="131" HEIGHT="38" WC="0.87" CONTENT="μισϑόν."/><SP WIDTH="15" VPOS="1164" HPOS="777"/>
							<String ID="string_163" HPOS="792" VPOS="1164" WIDTH="46" HEIGHT="38" WC="0.96" CONTENT="ὡς"/><SP WIDTH="14" VPOS="1164" HPOS="838"/>
							<String ID="string_164" HPOS="852" VPOS="1164" WIDTH="110" HEIGHT="38" WC="0.93" CONTENT="οὕτως"/><SP WIDTH="12" VPOS="1164" HPOS="962"/>
							<String ID="string_165" HPOS="974" VPOS="1167" WIDTH="173" HEIGHT="38" WC="0.88" CONTENT="περιγενύ-"/>
						</TextLine>
						<TextLine ID="line_20" HPOS="91" VPOS="1215" WIDTH="1058" HEIGHT="47">
							<String ID="string_166" HPOS="91" VPOS="1224" WIDTH="99" HEIGHT="28" WC="0.70" CONTENT="μένος"/><SP WIDTH="21" VPOS="1224" HPOS="190"/>
							<String ID="string_167" HPOS="211" VPOS="1215" WIDTH="79" HEIGHT="31" WC="0.96" CONTENT="ἂν"/><SP WIDTH="-15" VPOS="1215" HPOS="290"/>
							<String ID="string_168" HPOS="275" VPOS="1214" WIDTH="76" HEIGHT="32" WC="0.88" CONTENT="τῶν"/><SP WIDTH="9" VPOS="1214" HPOS="351"/>
							<String ID="string_169" HPOS="360" VPOS="1212" WIDTH="281" HEIGHT="37" WC="0.88" CONTENT="ἀντιστασιωτῶν."/><SP WIDTH="23" VPOS="1212" HPOS="641"/>
							<String ID="string_170" HPOS="664" VPOS="1219" WIDTH="19" HEIGHT="29" WC="0.96" CONTENT="ὁ"/><SP WIDTH="22" VPOS="1219" HPOS="683"/>
							<String ID="string_171" HPOS="705" VPOS="1220" WIDTH="36" HEIGHT="30" WC="0.96" CONTENT="δὲ"/><SP WIDTH="23" VPOS="1220" HPOS="741"/>
							<String ID="string_172" HPOS="764" VPOS="1222" WIDTH="116" HEIGHT="37" WC="0.96" CONTENT="Κῦρος"/><SP WIDTH="18" VPOS="1222" HPOS="880"/>
							<String ID="string_173" HPOS="898" VPOS="1213" WIDTH="136" HEIGHT="44" WC="0.95" CONTENT="δίδωσιν"/><SP WIDTH="21" VPOS="1213" HPOS="1034"/>
							<String ID="string_174" HPOS="1055" VPOS="1223" WIDTH="94" HEIGHT="39" WC="0.95" CONTENT="αὐτῷ"/>
						</TextLine>
						<TextLine ID="line_21" HPOS="81" VPOS="1269" WIDTH="1066" HEIGHT="47">
							<String ID="string_175" HPOS="81" VPOS="1269" WIDTH="59" HEIGHT="39" WC="0.92" CONTENT="εἰς"/><SP WIDTH="19" VPOS="1269" HPOS="140"/>
							<String ID="string_176" HPOS="159" VPOS="1273" WIDTH="288" HEIGHT="38" WC="0.91" CONTENT="τετρακισχιλίους"/><SP WIDTH="22" VPOS="1273" HPOS="447"/>
							<String ID="string_177" HPOS="469" VPOS="1274" WIDTH="54" HEIGHT="30" WC="0.19" CONTENT="κεὴ"/><SP WIDTH="22" VPOS="1274" HPOS="523"/>
							<String ID="string_178" HPOS="545" VPOS="1274" WIDTH="36" HEIGHT="39" WC="0.88" CONTENT="ἔξ"/><SP WIDTH="21" VPOS="1274" HPOS="581"/>
							<String ID="string_179" HPOS="602" VPOS="1279" WIDTH="109" HEIGHT="33" WC="0.94" CONTENT="μηνῶν"/><SP WIDTH="20" VPOS="1279" HPOS="711"/>
							<String ID="string_180" HPOS="731" VPOS="1277" WIDTH="130" HEIGHT="37" WC="0.41" CONTENT="μισθόν."/><SP WIDTH="23" VPOS="1277" HPOS="861"/>
							<String ID="string_181" HPOS="884" VPOS="1273" WIDTH="56" HEIGHT="35" WC="0.96" CONTENT="καὶ"/><SP WIDTH="15" VPOS="1273" HPOS="940"/>
							<String ID="string_182" HPOS="955" VPOS="1279" WIDTH="112" HEIGHT="37" WC="0.93" CONTENT="δεῖται"/><SP WIDTH="22" VPOS="1279" HPOS="1067"/>
							<String ID="string_183" HPOS="1089" VPOS="1278" WIDTH="58" HEIGHT="30" WC="0.61" CONTENT="αὖ-"/>
						</TextLine>
						<TextLine ID="line_22" HPOS="89" VPOS="1323" WIDTH="1059" HEIGHT="49">
							<String ID="string_184" HPOS="89" VPOS="1330" WIDTH="63" HEIGHT="26" WC="0.93" CONTENT="τοῦ"/><SP WIDTH="27" VPOS="1330" HPOS="152"/>
							<String ID="string_185" HPOS="179" VPOS="1323" WIDTH="44" HEIGHT="43" WC="0.93" CONTENT="μὴ"/><SP WIDTH="22" VPOS="1323" HPOS="223"/>
							<String ID="string_186" HPOS="245" VPOS="1327" WIDTH="162" HEIGHT="40" WC="0.91" CONTENT="πρόσϑεν"/><SP WIDTH="28" VPOS="1327" HPOS="407"/>
							<String ID="string_187" HPOS="435" VPOS="1330" WIDTH="189" HEIGHT="31" WC="0.86" CONTENT="καταλῦσαι"/><SP WIDTH="32" VPOS="1330" HPOS="624"/>
							<String ID="string_188" HPOS="656" VPOS="1332" WIDTH="89" HEIGHT="38" WC="0.94" CONTENT="πρὸς"/><SP WIDTH="18" VPOS="1332" HPOS="745"/>
							<String ID="string_189" HPOS="763" VPOS="1333" WIDTH="90" HEIGHT="36" WC="0.56" CONTENT="“τοὺς"/><SP WIDTH="28" VPOS="1333" HPOS="853"/>
							<String ID="string_190" HPOS="881" VPOS="1323" WIDTH="267" HEIGHT="49" WC="0.92" CONTENT="ἀντιστασιώτας"/>
						</TextLine>
						<TextLine ID="line_23" HPOS="88" VPOS="1383" WIDTH="1058" HEIGHT="41">
							<String ID="string_191" HPOS="88" VPOS="1383" WIDTH="83" HEIGHT="38" WC="0.64" CONTENT="ποὶν"/><SP WIDTH="18" VPOS="1383" HPOS="171"/>
							<String ID="string_192" HPOS="189" VPOS="1383" WIDTH="42" HEIGHT="30" WC="0.96" CONTENT="ἂν"/><SP WIDTH="18" VPOS="1383" HPOS="231"/>
							<String ID="string_193" HPOS="249" VPOS="1383" WIDTH="91" HEIGHT="39" WC="0.93" CONTENT="αὐτῷ"/><SP WIDTH="20" VPOS="1383" HPOS="340"/>
							<String ID="string_194" HPOS="360" VPOS="1385" WIDTH="304" HEIGHT="39" WC="0.40" CONTENT="συμβουλεύσαητοι."/><SP WIDTH="19" VPOS="1385" HPOS="664"/>
							<String ID="string_195" HPOS="683" VPOS="1388" WIDTH="90" HEIGHT="30" WC="0.93" CONTENT="οὕτω"/><SP WIDTH="19" VPOS="1388" HPOS="773"/>
							<String ID="string_196" HPOS="792" VPOS="1389" WIDTH="37" HEIGHT="28" WC="0.93" CONTENT="δὲ"/><SP WIDTH="19" VPOS="1389" HPOS="829"/>
							<String ID="string_197" HPOS="848" VPOS="1384" WIDTH="45" HEIGHT="34" WC="0.96" CONTENT="αὖ"/><SP WIDTH="18" VPOS="1384" HPOS="893"/>
							<String ID="string_198" HPOS="911" VPOS="1391" WIDTH="38" HEIGHT="29" WC="0.96" CONTENT="τὸ"/><SP WIDTH="18" VPOS="1391" HPOS="949"/>
							<String ID="string_199" HPOS="967" VPOS="1389" WIDTH="36" HEIGHT="30" WC="0.93" CONTENT="ἐν"/><SP WIDTH="19" VPOS="1389" HPOS="1003"/>
							<String ID="string_200" HPOS="1022" VPOS="1386" WIDTH="124" HEIGHT="36" WC="0.86" CONTENT="Θεττα-"/>
						</TextLine>
						<TextLine ID="line_24" HPOS="88" VPOS="1429" WIDTH="1058" HEIGHT="55">
							<String ID="string_201" HPOS="88" VPOS="1429" WIDTH="57" HEIGHT="48" WC="0.90" CONTENT="λίᾳ"/><SP WIDTH="15" VPOS="1429" HPOS="145"/>
							<String ID="string_202" HPOS="160" VPOS="1437" WIDTH="190" HEIGHT="34" WC="0.57" CONTENT="ἐλάνϑανεν"/><SP WIDTH="15" VPOS="1437" HPOS="350"/>
							<String ID="string_203" HPOS="365" VPOS="1436" WIDTH="93" HEIGHT="42" WC="0.96" CONTENT="αὐτῷ"/><SP WIDTH="16" VPOS="1436" HPOS="458"/>
							<String ID="string_204" HPOS="474" VPOS="1441" WIDTH="211" HEIGHT="39" WC="0.93" CONTENT="τρεφόμενον"/><SP WIDTH="16" VPOS="1441" HPOS="685"/>
							<String ID="string_205" HPOS="701" VPOS="1443" WIDTH="193" HEIGHT="39" WC="0.64" CONTENT="στράτευμα."/><SP WIDTH="27" VPOS="1443" HPOS="894"/>
							<String ID="string_206" HPOS="921" VPOS="1446" WIDTH="173" HEIGHT="38" WC="0.96" CONTENT="Πρόξενον"/><SP WIDTH="18" VPOS="1446" HPOS="1094"/>
							<String ID="string_207" HPOS="1112" VPOS="1447" WIDTH="34" HEIGHT="30" WC="0.96" CONTENT="δὲ"/>
						</TextLine>
						<TextLine ID="line_25" HPOS="89" VPOS="1495" WIDTH="1057" HEIGHT="45">
							<String ID="string_208" HPOS="89" VPOS="1495" WIDTH="57" HEIGHT="29" WC="0.88" CONTENT="τὸν"/><SP WIDTH="28" VPOS="1495" HPOS="146"/>
							<String ID="string_209" HPOS="174" VPOS="1495" WIDTH="157" HEIGHT="31" WC="0.94" CONTENT="Βοιώτιον"/><SP WIDTH="23" VPOS="1495" HPOS="331"/>
							<String ID="string_210" HPOS="354" VPOS="1497" WIDTH="99" HEIGHT="37" WC="0.79" CONTENT="ξένον"/><SP WIDTH="24" VPOS="1497" HPOS="453"/>
							<String ID="string_211" HPOS="477" VPOS="1498" WIDTH="85" HEIGHT="31" WC="0.95" CONTENT="ὄντα"/><SP WIDTH="22" VPOS="1498" HPOS="562"/>
							<String ID="string_212" HPOS="584" VPOS="1496" WIDTH="162" HEIGHT="34" WC="0.32" CONTENT="ἐκέλευσε"/><SP WIDTH="25" VPOS="1496" HPOS="746"/>
							<String ID="string_213" HPOS="771" VPOS="1502" WIDTH="147" HEIGHT="36" WC="0.69" CONTENT="λαβόντα"/><SP WIDTH="27" VPOS="1502" HPOS="918"/>
							<String ID="string_214" HPOS="945" VPOS="1502" WIDTH="127" HEIGHT="38" WC="0.81" CONTENT="ἄνδρας"/><SP WIDTH="23" VPOS="1502" HPOS="1072"/>
							<String ID="string_215" HPOS="1095" VPOS="1503" WIDTH="51" HEIGHT="30" WC="0.95" CONTENT="ὅτι"/>
						</TextLine>
						<TextLine ID="line_26" HPOS="88" VPOS="1551" WIDTH="1057" HEIGHT="50">
							<String ID="string_216" HPOS="88" VPOS="1551" WIDTH="186" HEIGHT="45" WC="0.92" CONTENT="πλείστους"/><SP WIDTH="35" VPOS="1551" HPOS="274"/>
							<String ID="string_217" HPOS="309" VPOS="1554" WIDTH="266" HEIGHT="37" WC="0.15" CONTENT="παραγενέσθαι,"/><SP WIDTH="36" VPOS="1554" HPOS="575"/>
							<String ID="string_218" HPOS="611" VPOS="1554" WIDTH="46" HEIGHT="37" WC="0.96" CONTENT="ὡς"/><SP WIDTH="35" VPOS="1554" HPOS="657"/>
							<String ID="string_219" HPOS="692" VPOS="1555" WIDTH="35" HEIGHT="41" WC="0.94" CONTENT="ἐς"/><SP WIDTH="36" VPOS="1555" HPOS="727"/>
							<String ID="string_220" HPOS="763" VPOS="1557" WIDTH="139" HEIGHT="37" WC="0.84" CONTENT="Πισίδας"/><SP WIDTH="26" VPOS="1557" HPOS="902"/>
							<String ID="string_221" HPOS="928" VPOS="1555" WIDTH="217" HEIGHT="46" WC="0.87" CONTENT="βουλόμενος"/>
						</TextLine>
						<TextLine ID="line_27" HPOS="89" VPOS="1607" WIDTH="1056" HEIGHT="44">
							<String ID="string_222" HPOS="89" VPOS="1607" WIDTH="258" HEIGHT="37" WC="0.86" CONTENT="στρατεύεσθαι,"/><SP WIDTH="18" VPOS="1607" HPOS="347"/>
							<String ID="string_223" HPOS="365" VPOS="1608" WIDTH="44" HEIGHT="37" WC="0.93" CONTENT="ὡς"/><SP WIDTH="16" VPOS="1608" HPOS="409"/>
							<String ID="string_224" HPOS="425" VPOS="1608" WIDTH="182" HEIGHT="41" WC="0.26" CONTENT="τράγματα"/><SP WIDTH="17" VPOS="1608" HPOS="607"/>
							<String ID="string_225" HPOS="624" VPOS="1612" WIDTH="219" HEIGHT="38" WC="0.70" CONTENT="παρεχόντων"/><SP WIDTH="18" VPOS="1612" HPOS="843"/>
							<String ID="string_226" HPOS="861" VPOS="1617" WIDTH="65" HEIGHT="26" WC="0.96" CONTENT="τῶν"/><SP WIDTH="20" VPOS="1617" HPOS="926"/>
							<String ID="string_227" HPOS="946" VPOS="1614" WIDTH="143" HEIGHT="33" WC="0.95" CONTENT="Πισιδῶν"/><SP WIDTH="15" VPOS="1614" HPOS="1089"/>
							<String ID="string_228" HPOS="1104" VPOS="1619" WIDTH="41" HEIGHT="32" WC="0.96" CONTENT="τῇ"/>
						</TextLine>
						<TextLine ID="line_28" HPOS="87" VPOS="1658" WIDTH="1057" HEIGHT="56">
							<String ID="string_229" HPOS="87" VPOS="1662" WIDTH="129" HEIGHT="31" WC="0.7" CONTENT="ἑαυτοῦ"/><SP WIDTH="21" VPOS="1662" HPOS="216"/>
							<String ID="string_230" HPOS="237" VPOS="1658" WIDTH="98" HEIGHT="44" WC="0.7" CONTENT="χώρῳ,"/><SP WIDTH="14" VPOS="1658" HPOS="335"/>
							<String ID="string_231" HPOS="349" VPOS="1665" WIDTH="209" HEIGHT="38" WC="0.61" CONTENT="Σοφαίνετον"/><SP WIDTH="17" VPOS="1665" HPOS="558"/>
							<String ID="string_232" HPOS="575" VPOS="1667" WIDTH="36" HEIGHT="29" WC="0.92" CONTENT="δὲ"/><SP WIDTH="17" VPOS="1667" HPOS="611"/>
							<String ID="string_233" HPOS="628" VPOS="1668" WIDTH="60" HEIGHT="29" WC="0.92" CONTENT="τὸν"/><SP WIDTH="16" VPOS="1668" HPOS="688"/>
							<String ID="string_234" HPOS="704" VPOS="1669" WIDTH="216" HEIGHT="37" WC="0.88" CONTENT="Στυμφάλιον"/><SP WIDTH="16" VPOS="1669" HPOS="920"/>
							<String ID="string_235" HPOS="936" VPOS="1670" WIDTH="54" HEIGHT="30" WC="0.96" CONTENT="καὶ"/><SP WIDTH="21" VPOS="1670" HPOS="990"/>
							<String ID="string_236" HPOS="1011" VPOS="1666" WIDTH="133" HEIGHT="48" WC="0.83" CONTENT="Σωκρά-"/>
						</TextLine>
						<TextLine ID="line_29" HPOS="86" VPOS="1717" WIDTH="1057" HEIGHT="43">
							<String ID="string_237" HPOS="86" VPOS="1728" WIDTH="60" HEIGHT="20" WC="0.90" CONTENT="τὴν"/><SP WIDTH="15" VPOS="1728" HPOS="146"/>
							<String ID="string_238" HPOS="161" VPOS="1720" WIDTH="61" HEIGHT="29" WC="0.93" CONTENT="τὸν"/><SP WIDTH="16" VPOS="1720" HPOS="222"/>
							<String ID="string_239" HPOS="238" VPOS="1721" WIDTH="135" HEIGHT="37" WC="0.42" CONTENT="χαιόν,"/><SP WIDTH="19" VPOS="1721" HPOS="373"/>
							<String ID="string_240" HPOS="392" VPOS="1722" WIDTH="117" HEIGHT="38" WC="0.96" CONTENT="ξένους"/><SP WIDTH="16" VPOS="1722" HPOS="509"/>
							<String ID="string_241" HPOS="525" VPOS="1722" WIDTH="102" HEIGHT="37" WC="0.96" CONTENT="ὄντας"/><SP WIDTH="16" VPOS="1722" HPOS="627"/>
							<String ID="string_242" HPOS="643" VPOS="1723" WIDTH="67" HEIGHT="30" WC="0.84" CONTENT="καὶ"/><SP WIDTH="7" VPOS="1723" HPOS="710"/>
							<String ID="string_243" HPOS="717" VPOS="1725" WIDTH="155" HEIGHT="36" WC="0.88" CONTENT="τούτους."/><SP WIDTH="16" VPOS="1725" HPOS="872"/>
							<String ID="string_244" HPOS="888" VPOS="1717" WIDTH="184" HEIGHT="40" WC="0.92" CONTENT="ἐκέλευσεν"/><SP WIDTH="15" VPOS="1717" HPOS="1072"/>
							<String ID="string_245" HPOS="1087" VPOS="1728" WIDTH="56" HEIGHT="30" WC="0.91" CONTENT="ἄν-"/>
						</TextLine>
						<TextLine ID="line_30" HPOS="82" VPOS="1767" WIDTH="1061" HEIGHT="66">
							<String ID="string_246" HPOS="82" VPOS="1770" WIDTH="89" HEIGHT="63" WC="0.39" CONTENT="ὅροις"/><SP WIDTH="17" VPOS="1770" HPOS="171"/>
							<String ID="string_247" HPOS="188" VPOS="1767" WIDTH="168" HEIGHT="46" WC="0.84" CONTENT="λειβόντως"/><SP WIDTH="17" VPOS="1767" HPOS="356"/>
							<String ID="string_248" HPOS="373" VPOS="1777" WIDTH="117" HEIGHT="31" WC="0.92" CONTENT="ἐλθεῖν"/><SP WIDTH="15" VPOS="1777" HPOS="490"/>
							<String ID="string_249" HPOS="505" VPOS="1777" WIDTH="50" HEIGHT="32" WC="0.84" CONTENT="ὅτι"/><SP WIDTH="18" VPOS="1777" HPOS="555"/>
							<String ID="string_250" HPOS="573" VPOS="1779" WIDTH="154" HEIGHT="31" WC="0.91" CONTENT="πλείστοι"/><SP WIDTH="7" VPOS="1779" HPOS="727"/>
							<String ID="string_251" HPOS="734" VPOS="1790" WIDTH="34" HEIGHT="27" WC="0.35" CONTENT=")ς."/><SP WIDTH="20" VPOS="1790" HPOS="768"/>
							<String ID="string_252" HPOS="788" VPOS="1780" WIDTH="44" HEIGHT="37" WC="0.93" CONTENT="ὡς"/><SP WIDTH="18" VPOS="1780" HPOS="832"/>
							<String ID="string_253" HPOS="850" VPOS="1776" WIDTH="204" HEIGHT="43" WC="0.66" CONTENT="πολεπήσων"/><SP WIDTH="18" VPOS="1776" HPOS="1054"/>
							<String ID="string_254" HPOS="1072" VPOS="1784" WIDTH="71" HEIGHT="29" WC="0.85" CONTENT="Τισ-"/>
						</TextLine>
						<TextLine ID="line_31" HPOS="70" VPOS="1837" WIDTH="1074" HEIGHT="54">
							<String ID="string_255" HPOS="70" VPOS="1825" WIDTH="178" HEIGHT="44" WC="0.18" CONTENT=".σαφέρνει"/><SP WIDTH="26" VPOS="1825" HPOS="248"/>
							<String ID="string_256" HPOS="274" VPOS="1832" WIDTH="64" HEIGHT="29" WC="0.80" CONTENT="σὺν"/><SP WIDTH="24" VPOS="1832" HPOS="338"/>
							<String ID="string_257" HPOS="362" VPOS="1838" WIDTH="74" HEIGHT="32" WC="0.96" CONTENT="τοῖς"/><SP WIDTH="24" VPOS="1838" HPOS="436"/>
							<String ID="string_258" HPOS="460" VPOS="1834" WIDTH="126" HEIGHT="38" WC="0.89" CONTENT="φυγάσι"/><SP WIDTH="26" VPOS="1834" HPOS="586"/>
							<String ID="string_259" HPOS="612" VPOS="1839" WIDTH="72" HEIGHT="33" WC="0.96" CONTENT="τοῖς"/><SP WIDTH="19" VPOS="1839" HPOS="684"/>
							<String ID="string_260" HPOS="703" VPOS="1837" WIDTH="187" HEIGHT="54" WC="0.82" CONTENT="“Μιλησίων,"/><SP WIDTH="27" VPOS="1837" HPOS="890"/>
							<String ID="string_261" HPOS="917" VPOS="1838" WIDTH="55" HEIGHT="30" WC="0.96" CONTENT="καὶ"/><SP WIDTH="27" VPOS="1838" HPOS="972"/>
							<String ID="string_262" HPOS="999" VPOS="1838" WIDTH="145" HEIGHT="31" WC="0.79" CONTENT="ἐποίουν"/>
						</TextLine>
						<TextLine ID="line_32" HPOS="85" VPOS="1888" WIDTH="1044" HEIGHT="35">
							<String ID="string_263" HPOS="85" VPOS="1886" WIDTH="111" HEIGHT="37" WC="0.94" CONTENT="οὕτως"/><SP WIDTH="19" VPOS="1886" HPOS="196"/>
							<String ID="string_264" HPOS="215" VPOS="1883" WIDTH="104" HEIGHT="35" WC="0.96" CONTENT="οὗτοι."/><SP WIDTH="464" VPOS="1883" HPOS="319"/>
							<String ID="string_265" HPOS="783" VPOS="1899" WIDTH="4" HEIGHT="4" WC="0.52" CONTENT="᾿"/><SP WIDTH="339" VPOS="1899" HPOS="787"/>
							<String ID="string_266" HPOS="1126" VPOS="1888" WIDTH="3" HEIGHT="3" WC="0.15" CONTENT="᾿"/>
						</TextLine>
						<TextLine ID="line_33" HPOS="130" VPOS="1944" WIDTH="1011" HEIGHT="46">
							<String ID="string_267" HPOS="130" VPOS="1940" WIDTH="74" HEIGHT="47" WC="0.68" CONTENT="ἐπεὶ"/><SP WIDTH="18" VPOS="1940" HPOS="204"/>
							<String ID="string_268" HPOS="222" VPOS="1944" WIDTH="26" HEIGHT="29" WC="0.87" CONTENT="δ᾽"/><SP WIDTH="17" VPOS="1944" HPOS="248"/>
							<String ID="string_269" HPOS="265" VPOS="1944" WIDTH="111" HEIGHT="31" WC="0.96" CONTENT="ἐδόκει"/><SP WIDTH="19" VPOS="1944" HPOS="376"/>
							<String ID="string_270" HPOS="395" VPOS="1945" WIDTH="62" HEIGHT="31" WC="0.74" CONTENT="ἤδη"/><SP WIDTH="16" VPOS="1945" HPOS="457"/>
							<String ID="string_271" HPOS="473" VPOS="1945" WIDTH="213" HEIGHT="40" WC="0.18" CONTENT="&#39;πορεύσσθαι"/><SP WIDTH="16" VPOS="1945" HPOS="686"/>
							<String ID="string_272" HPOS="702" VPOS="1952" WIDTH="93" HEIGHT="34" WC="0.95" CONTENT="αὐτῷ"/><SP WIDTH="16" VPOS="1952" HPOS="795"/>
							<String ID="string_273" HPOS="811" VPOS="1950" WIDTH="80" HEIGHT="31" WC="0.81" CONTENT="ἄνω,"/><SP WIDTH="18" VPOS="1950" HPOS="891"/>
							<String ID="string_274" HPOS="909" VPOS="1950" WIDTH="60" HEIGHT="29" WC="0.25" CONTENT="τὶϊν"/><SP WIDTH="14" VPOS="1950" HPOS="969"/>
							<String ID="string_275" HPOS="983" VPOS="1953" WIDTH="59" HEIGHT="36" WC="0.93" CONTENT="μὲν"/><SP WIDTH="19" VPOS="1953" HPOS="1042"/>
							<String ID="string_276" HPOS="1061" VPOS="1950" WIDTH="80" HEIGHT="40" WC="0.38" CONTENT=",τροὸ-"/>
						</TextLine>
						<TextLine ID="line_34" HPOS="84" VPOS="1999" WIDTH="1056" HEIGHT="44">
							<String ID="string_277" HPOS="84" VPOS="2008" WIDTH="106" HEIGHT="29" WC="0.74" CONTENT="φάσιν"/><SP WIDTH="20" VPOS="2008" HPOS="190"/>
							<String ID="string_278" HPOS="210" VPOS="1999" WIDTH="152" HEIGHT="31" WC="0.43" CONTENT="ἔἐπθιεῖτο"/><SP WIDTH="21" VPOS="1999" HPOS="362"/>
							<String ID="string_279" HPOS="383" VPOS="2000" WIDTH="44" HEIGHT="36" WC="0.94" CONTENT="ὡς"/><SP WIDTH="22" VPOS="2000" HPOS="427"/>
							<String ID="string_280" HPOS="449" VPOS="2002" WIDTH="139" HEIGHT="36" WC="0.84" CONTENT="Πισίδας"/><SP WIDTH="19" VPOS="2002" HPOS="588"/>
							<String ID="string_281" HPOS="607" VPOS="2004" WIDTH="209" HEIGHT="38" WC="0.96" CONTENT="βουλόμενος"/><SP WIDTH="20" VPOS="2004" HPOS="816"/>
							<String ID="string_282" HPOS="836" VPOS="2004" WIDTH="157" HEIGHT="39" WC="0.93" CONTENT="ἐκβαλεῖν"/><SP WIDTH="19" VPOS="2004" HPOS="993"/>
							<String ID="string_283" HPOS="1012" VPOS="2007" WIDTH="128" HEIGHT="30" WC="0.42" CONTENT="παντώά-"/>
						</TextLine>
						<TextLine ID="line_35" HPOS="83" VPOS="2043" WIDTH="1058" HEIGHT="55">
							<String ID="string_284" HPOS="83" VPOS="2043" WIDTH="106" HEIGHT="42" WC="0.88" CONTENT="πάσιν"/><SP WIDTH="21" VPOS="2043" HPOS="189"/>
							<String ID="string_285" HPOS="210" VPOS="2055" WIDTH="39" HEIGHT="31" WC="0.72" CONTENT="ἐκ"/><SP WIDTH="20" VPOS="2055" HPOS="249"/>
							<String ID="string_286" HPOS="269" VPOS="2060" WIDTH="60" HEIGHT="32" WC="0.93" CONTENT="τῆς"/><SP WIDTH="18" VPOS="2060" HPOS="329"/>
							<String ID="string_287" HPOS="347" VPOS="2053" WIDTH="119" HEIGHT="42" WC="0.83" CONTENT="χώρεις:"/><SP WIDTH="23" VPOS="2053" HPOS="466"/>
							<String ID="string_288" HPOS="489" VPOS="2058" WIDTH="56" HEIGHT="30" WC="0.96" CONTENT="καὶ"/><SP WIDTH="21" VPOS="2058" HPOS="545"/>
							<String ID="string_289" HPOS="566" VPOS="2059" WIDTH="148" HEIGHT="39" WC="0.33" CONTENT="ἀδοοίζει"/><SP WIDTH="21" VPOS="2059" HPOS="714"/>
							<String ID="string_290" HPOS="735" VPOS="2057" WIDTH="45" HEIGHT="39" WC="0.94" CONTENT="ὡς"/><SP WIDTH="21" VPOS="2057" HPOS="780"/>
							<String ID="string_291" HPOS="801" VPOS="2060" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="ἐπὶ"/><SP WIDTH="22" VPOS="2060" HPOS="856"/>
							<String ID="string_292" HPOS="878" VPOS="2061" WIDTH="149" HEIGHT="37" WC="0.96" CONTENT="τούτους"/><SP WIDTH="18" VPOS="2061" HPOS="1027"/>
							<String ID="string_293" HPOS="1045" VPOS="2062" WIDTH="40" HEIGHT="30" WC="0.86" CONTENT="τό"/><SP WIDTH="21" VPOS="2062" HPOS="1085"/>
							<String ID="string_294" HPOS="1106" VPOS="2073" WIDTH="35" HEIGHT="21" WC="0.80" CONTENT="τὲ"/>
						</TextLine>
						<TextLine ID="line_36" HPOS="82" VPOS="2101" WIDTH="1059" HEIGHT="56">
							<String ID="string_295" HPOS="82" VPOS="2101" WIDTH="207" HEIGHT="49" WC="0.86" CONTENT="βαρβαρικὸν"/><SP WIDTH="21" VPOS="2101" HPOS="289"/>
							<String ID="string_296" HPOS="310" VPOS="2116" WIDTH="53" HEIGHT="27" WC="0.96" CONTENT="καὶ"/><SP WIDTH="23" VPOS="2116" HPOS="363"/>
							<String ID="string_297" HPOS="386" VPOS="2114" WIDTH="39" HEIGHT="28" WC="0.96" CONTENT="τὸ"/><SP WIDTH="17" VPOS="2114" HPOS="425"/>
							<String ID="string_298" HPOS="442" VPOS="2114" WIDTH="203" HEIGHT="31" WC="0.79" CONTENT="“Ἑλληνικόν."/><SP WIDTH="20" VPOS="2114" HPOS="645"/>
							<String ID="string_299" HPOS="665" VPOS="2116" WIDTH="151" HEIGHT="30" WC="0.17" CONTENT="ἐνταῦϑα."/><SP WIDTH="20" VPOS="2116" HPOS="816"/>
							<String ID="string_300" HPOS="836" VPOS="2119" WIDTH="58" HEIGHT="28" WC="0.92" CONTENT="καὶ"/><SP WIDTH="11" VPOS="2119" HPOS="894"/>
							<String ID="string_301" HPOS="905" VPOS="2119" WIDTH="236" HEIGHT="38" WC="0.67" CONTENT="“ταραγγέλλει"/>
						</TextLine>
						<TextLine ID="line_37" HPOS="82" VPOS="2164" WIDTH="1057" HEIGHT="49">
							<String ID="string_302" HPOS="82" VPOS="2171" WIDTH="46" HEIGHT="33" WC="0.96" CONTENT="τῷ"/><SP WIDTH="22" VPOS="2171" HPOS="128"/>
							<String ID="string_303" HPOS="150" VPOS="2176" WIDTH="34" HEIGHT="21" WC="0.91" CONTENT="τὸ"/><SP WIDTH="25" VPOS="2176" HPOS="184"/>
							<String ID="string_304" HPOS="209" VPOS="2168" WIDTH="161" HEIGHT="39" WC="0.54" CONTENT="Καἀξεάρχῳ"/><SP WIDTH="21" VPOS="2168" HPOS="370"/>
							<String ID="string_305" HPOS="391" VPOS="2164" WIDTH="144" HEIGHT="49" WC="0.79" CONTENT="λαβόντι."/><SP WIDTH="16" VPOS="2164" HPOS="535"/>
							<String ID="string_306" HPOS="551" VPOS="2171" WIDTH="92" HEIGHT="35" WC="0.0" CONTENT="ἵμκειν"/><SP WIDTH="21" VPOS="2171" HPOS="643"/>
							<String ID="string_307" HPOS="664" VPOS="2168" WIDTH="146" HEIGHT="34" WC="0.49" CONTENT="ὅσον"/><SP WIDTH="-32" VPOS="2168" HPOS="810"/>
							<String ID="string_308" HPOS="778" VPOS="2164" WIDTH="41" HEIGHT="53" WC="0.92" CONTENT="ἦν"/><SP WIDTH="14" VPOS="2164" HPOS="819"/>
							<String ID="string_309" HPOS="833" VPOS="2172" WIDTH="93" HEIGHT="39" WC="0.96" CONTENT="αὐτῷ"/><SP WIDTH="21" VPOS="2172" HPOS="926"/>
							<String ID="string_310" HPOS="947" VPOS="2175" WIDTH="192" HEIGHT="38" WC="0.75" CONTENT="στράτευμα"/>
						</TextLine>
						<TextLine ID="line_38" HPOS="74" VPOS="2223" WIDTH="1064" HEIGHT="47">
							<String ID="string_311" HPOS="74" VPOS="2223" WIDTH="61" HEIGHT="30" WC="0.40" CONTENT="“καὶ"/><SP WIDTH="27" VPOS="2223" HPOS="135"/>
							<String ID="string_312" HPOS="162" VPOS="2226" WIDTH="46" HEIGHT="34" WC="0.93" CONTENT="τῷ"/><SP WIDTH="26" VPOS="2226" HPOS="208"/>
							<String ID="string_313" HPOS="234" VPOS="2224" WIDTH="200" HEIGHT="39" WC="0.86" CONTENT="Ἀριστίππῳ"/><SP WIDTH="22" VPOS="2224" HPOS="434"/>
							<String ID="string_314" HPOS="456" VPOS="2227" WIDTH="242" HEIGHT="43" WC="0.5" CONTENT="συναλλαγέναι"/><SP WIDTH="32" VPOS="2227" HPOS="698"/>
							<String ID="string_315" HPOS="730" VPOS="2228" WIDTH="95" HEIGHT="39" WC="0.86" CONTENT="πρὸς."/><SP WIDTH="21" VPOS="2228" HPOS="825"/>
							<String ID="string_316" HPOS="846" VPOS="2229" WIDTH="71" HEIGHT="30" WC="0.96" CONTENT="τοὺς"/><SP WIDTH="22" VPOS="2229" HPOS="917"/>
							<String ID="string_317" HPOS="939" VPOS="2230" WIDTH="89" HEIGHT="30" WC="0.89" CONTENT="οἴκοι"/><SP WIDTH="24" VPOS="2230" HPOS="1028"/>
							<String ID="string_318" HPOS="1052" VPOS="2230" WIDTH="86" HEIGHT="31" WC="0.9" CONTENT="ὠστο-"/>
						</TextLine>
						<TextLine ID="line_39" HPOS="81" VPOS="2267" WIDTH="1057" HEIGHT="59">
							<String ID="string_319" HPOS="81" VPOS="2267" WIDTH="130" HEIGHT="51" WC="0.96" CONTENT="πέμψαι"/><SP WIDTH="20" VPOS="2267" HPOS="211"/>
							<String ID="string_320" HPOS="231" VPOS="2281" WIDTH="89" HEIGHT="36" WC="0.96" CONTENT="πρὸς"/><SP WIDTH="17" VPOS="2281" HPOS="320"/>
							<String ID="string_321" HPOS="337" VPOS="2281" WIDTH="126" HEIGHT="30" WC="0.88" CONTENT="ἑαυτὸν"/><SP WIDTH="16" VPOS="2281" HPOS="463"/>
							<String ID="string_322" HPOS="479" VPOS="2281" WIDTH="19" HEIGHT="29" WC="0.96" CONTENT="ὃ"/><SP WIDTH="18" VPOS="2281" HPOS="498"/>
							<String ID="string_323" HPOS="516" VPOS="2278" WIDTH="66" HEIGHT="41" WC="0.71" CONTENT="εἶχε"/><SP WIDTH="19" VPOS="2278" HPOS="582"/>
							<String ID="string_324" HPOS="601" VPOS="2283" WIDTH="202" HEIGHT="40" WC="0.78" CONTENT="σιράτευμα:"/><SP WIDTH="19" VPOS="2283" HPOS="803"/>
							<String ID="string_325" HPOS="822" VPOS="2286" WIDTH="57" HEIGHT="30" WC="0.93" CONTENT="καὶ"/><SP WIDTH="19" VPOS="2286" HPOS="879"/>
							<String ID="string_326" HPOS="898" VPOS="2285" WIDTH="99" HEIGHT="36" WC="0.26" CONTENT="Ξενίῳ"/><SP WIDTH="15" VPOS="2285" HPOS="997"/>
							<String ID="string_327" HPOS="1012" VPOS="2291" WIDTH="45" HEIGHT="34" WC="0.93" CONTENT="τῷ"/><SP WIDTH="19" VPOS="2291" HPOS="1057"/>
							<String ID="string_328" HPOS="1076" VPOS="2285" WIDTH="62" HEIGHT="41" WC="0.17" CONTENT="Ἂρ-"/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
			</PrintSpace>
		</Page>
	</Layout>
</alto>
