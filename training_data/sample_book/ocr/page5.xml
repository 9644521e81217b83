<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/standards/alto/ns-v3# http://www.loc.gov/alto/v3/alto-3-0.xsd">
	<Description>
		<MeasurementUnit>pixel</MeasurementUnit>
		<sourceImageInformation>
			<fileName>page5.png</fileName>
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
				<ComposedBlock ID="cblock_0" HPOS="60" VPOS="90" WIDTH="1080" HEIGHT="559">
					<TextBlock ID="block_0" HPOS="60" VPOS="90" WIDTH="1080" HEIGHT="559">
						<TextLine ID="line_0" HPOS="76" VPOS="90" WIDTH="1056" HEIGHT="53">
							<String ID="string_0" HPOS="76" VPOS="106" WIDTH="85" HEIGHT="37" WC="0.96" CONTENT="μοὺς"/><SP WIDTH="15" VPOS="106" HPOS="161"/>
							<String ID="string_1" HPOS="176" VPOS="103" WIDTH="63" HEIGHT="31" WC="0.95" CONTENT="δύο"/><SP WIDTH="14" VPOS="103" HPOS="239"/>
							<String ID="string_2" HPOS="253" VPOS="90" WIDTH="229" HEIGHT="51" WC="0.95" CONTENT="παρασάγγας"/><SP WIDTH="14" VPOS="90" HPOS="482"/>
							<String ID="string_3" HPOS="496" VPOS="100" WIDTH="85" HEIGHT="30" WC="0.96" CONTENT="δέκα"/><SP WIDTH="16" VPOS="100" HPOS="581"/>
							<String ID="string_4" HPOS="597" VPOS="98" WIDTH="48" HEIGHT="36" WC="0.93" CONTENT="εἰς"/><SP WIDTH="14" VPOS="98" HPOS="645"/>
							<String ID="string_5" HPOS="659" VPOS="97" WIDTH="186" HEIGHT="39" WC="0.86" CONTENT="Τυριάειον."/><SP WIDTH="15" VPOS="97" HPOS="845"/>
							<String ID="string_6" HPOS="860" VPOS="95" WIDTH="103" HEIGHT="30" WC="0.93" CONTENT="πόλιν"/><SP WIDTH="15" VPOS="95" HPOS="963"/>
							<String ID="string_7" HPOS="978" VPOS="92" WIDTH="154" HEIGHT="40" WC="0.52" CONTENT="οἰκουμέ-"/>
						</TextLine>
						<TextLine ID="line_1" HPOS="78" VPOS="147" WIDTH="1055" HEIGHT="49">
							<String ID="string_8" HPOS="78" VPOS="171" WIDTH="68" HEIGHT="21" WC="0.21" CONTENT="νην."/><SP WIDTH="21" VPOS="171" HPOS="146"/>
							<String ID="string_9" HPOS="167" VPOS="160" WIDTH="150" HEIGHT="31" WC="0.87" CONTENT="ἐνταῦϑα"/><SP WIDTH="20" VPOS="160" HPOS="317"/>
							<String ID="string_10" HPOS="337" VPOS="158" WIDTH="127" HEIGHT="38" WC="0.38" CONTENT="ἔπινεν"/><SP WIDTH="19" VPOS="158" HPOS="464"/>
							<String ID="string_11" HPOS="483" VPOS="155" WIDTH="126" HEIGHT="39" WC="0.48" CONTENT="ἀβέρας"/><SP WIDTH="17" VPOS="155" HPOS="609"/>
							<String ID="string_12" HPOS="626" VPOS="158" WIDTH="91" HEIGHT="34" WC="0.88" CONTENT="τρεῖς"/><SP WIDTH="28" VPOS="158" HPOS="717"/>
							<String ID="string_13" HPOS="745" VPOS="152" WIDTH="54" HEIGHT="32" WC="0.96" CONTENT="καὶ"/><SP WIDTH="23" VPOS="152" HPOS="799"/>
							<String ID="string_14" HPOS="822" VPOS="147" WIDTH="132" HEIGHT="42" WC="0.70" CONTENT="λέγεται"/><SP WIDTH="20" VPOS="147" HPOS="954"/>
							<String ID="string_15" HPOS="974" VPOS="150" WIDTH="159" HEIGHT="31" WC="0.88" CONTENT="δεηθῆναι"/>
						</TextLine>
						<TextLine ID="line_2" HPOS="79" VPOS="202" WIDTH="1055" HEIGHT="50">
							<String ID="string_16" HPOS="79" VPOS="217" WIDTH="19" HEIGHT="31" WC="0.90" CONTENT="ἡ"/><SP WIDTH="18" VPOS="217" HPOS="98"/>
							<String ID="string_17" HPOS="116" VPOS="217" WIDTH="146" HEIGHT="31" WC="0.96" CONTENT="Κίλισσα"/><SP WIDTH="17" VPOS="217" HPOS="262"/>
							<String ID="string_18" HPOS="279" VPOS="214" WIDTH="118" HEIGHT="38" WC="0.94" CONTENT="Κύρου"/><SP WIDTH="18" VPOS="214" HPOS="397"/>
							<String ID="string_19" HPOS="415" VPOS="212" WIDTH="162" HEIGHT="37" WC="0.94" CONTENT="ἐπιδεῖξαι"/><SP WIDTH="18" VPOS="212" HPOS="577"/>
							<String ID="string_20" HPOS="595" VPOS="212" WIDTH="38" HEIGHT="29" WC="0.93" CONTENT="τὸ"/><SP WIDTH="19" VPOS="212" HPOS="633"/>
							<String ID="string_21" HPOS="652" VPOS="202" WIDTH="191" HEIGHT="46" WC="0.61" CONTENT="στράτευμιι"/><SP WIDTH="18" VPOS="202" HPOS="843"/>
							<String ID="string_22" HPOS="861" VPOS="208" WIDTH="95" HEIGHT="39" WC="0.38" CONTENT="αὐτῇ:"/><SP WIDTH="18" VPOS="208" HPOS="956"/>
							<String ID="string_23" HPOS="974" VPOS="205" WIDTH="160" HEIGHT="39" WC="0.74" CONTENT="βουλόμε-"/>
						</TextLine>
						<TextLine ID="line_3" HPOS="79" VPOS="255" WIDTH="1056" HEIGHT="55">
							<String ID="string_24" HPOS="79" VPOS="283" WIDTH="59" HEIGHT="27" WC="0.87" CONTENT="νος"/><SP WIDTH="18" VPOS="283" HPOS="138"/>
							<String ID="string_25" HPOS="156" VPOS="267" WIDTH="61" HEIGHT="35" WC="0.92" CONTENT="οὖν"/><SP WIDTH="17" VPOS="267" HPOS="217"/>
							<String ID="string_26" HPOS="234" VPOS="271" WIDTH="162" HEIGHT="37" WC="0.90" CONTENT="ὑπιδεῖξαι"/><SP WIDTH="19" VPOS="271" HPOS="396"/>
							<String ID="string_27" HPOS="415" VPOS="268" WIDTH="153" HEIGHT="39" WC="0.91" CONTENT="ἐξέτασιν"/><SP WIDTH="16" VPOS="268" HPOS="568"/>
							<String ID="string_28" HPOS="584" VPOS="255" WIDTH="148" HEIGHT="42" WC="0.96" CONTENT="ποιεῖται"/><SP WIDTH="17" VPOS="255" HPOS="732"/>
							<String ID="string_29" HPOS="749" VPOS="265" WIDTH="37" HEIGHT="30" WC="0.96" CONTENT="ἐν"/><SP WIDTH="16" VPOS="265" HPOS="786"/>
							<String ID="string_30" HPOS="802" VPOS="268" WIDTH="45" HEIGHT="34" WC="0.95" CONTENT="τῷ"/><SP WIDTH="14" VPOS="268" HPOS="847"/>
							<String ID="string_31" HPOS="861" VPOS="262" WIDTH="109" HEIGHT="39" WC="0.72" CONTENT="“πεδίῳ"/><SP WIDTH="18" VPOS="262" HPOS="970"/>
							<String ID="string_32" HPOS="988" VPOS="265" WIDTH="64" HEIGHT="27" WC="0.92" CONTENT="τῶν"/><SP WIDTH="15" VPOS="265" HPOS="1052"/>
							<String ID="string_33" HPOS="1067" VPOS="261" WIDTH="68" HEIGHT="29" WC="0.34" CONTENT="Ἕλ-"/>
						</TextLine>
						<TextLine ID="line_4" HPOS="73" VPOS="302" WIDTH="1065" HEIGHT="66">
							<String ID="string_34" HPOS="73" VPOS="329" WIDTH="117" HEIGHT="39" WC="0.32" CONTENT="Δλήνων"/><SP WIDTH="19" VPOS="329" HPOS="190"/>
							<String ID="string_35" HPOS="209" VPOS="327" WIDTH="55" HEIGHT="30" WC="0.96" CONTENT="καὶ"/><SP WIDTH="21" VPOS="327" HPOS="264"/>
							<String ID="string_36" HPOS="285" VPOS="331" WIDTH="65" HEIGHT="26" WC="0.96" CONTENT="τῶν"/><SP WIDTH="18" VPOS="331" HPOS="350"/>
							<String ID="string_37" HPOS="368" VPOS="313" WIDTH="186" HEIGHT="50" WC="0.93" CONTENT="βαρβάρων."/><SP WIDTH="19" VPOS="313" HPOS="554"/>
							<String ID="string_38" HPOS="573" VPOS="323" WIDTH="162" HEIGHT="30" WC="0.96" CONTENT="ἐκέλευσε"/><SP WIDTH="20" VPOS="323" HPOS="735"/>
							<String ID="string_39" HPOS="755" VPOS="321" WIDTH="36" HEIGHT="36" WC="0.96" CONTENT="δὲ"/><SP WIDTH="19" VPOS="321" HPOS="791"/>
							<String ID="string_40" HPOS="810" VPOS="321" WIDTH="83" HEIGHT="34" WC="0.96" CONTENT="τοὺς"/><SP WIDTH="16" VPOS="321" HPOS="893"/>
							<String ID="string_41" HPOS="909" VPOS="302" WIDTH="168" HEIGHT="58" WC="0.82" CONTENT="Ἕλληνας"/><SP WIDTH="16" VPOS="302" HPOS="1077"/>
							<String ID="string_42" HPOS="1093" VPOS="315" WIDTH="45" HEIGHT="37" WC="0.96" CONTENT="ὡς"/>
						</TextLine>
						<TextLine ID="line_5" HPOS="80" VPOS="373" WIDTH="1056" HEIGHT="50">
							<String ID="string_43" HPOS="80" VPOS="384" WIDTH="103" HEIGHT="39" WC="0.96" CONTENT="νόμος"/><SP WIDTH="15" VPOS="384" HPOS="183"/>
							<String ID="string_44" HPOS="198" VPOS="384" WIDTH="121" HEIGHT="34" WC="0.94" CONTENT="αὐτοῖς"/><SP WIDTH="11" VPOS="384" HPOS="319"/>
							<String ID="string_45" HPOS="330" VPOS="382" WIDTH="51" HEIGHT="36" WC="0.83" CONTENT="εἰς"/><SP WIDTH="13" VPOS="382" HPOS="381"/>
							<String ID="string_46" HPOS="394" VPOS="382" WIDTH="105" HEIGHT="38" WC="0.74" CONTENT="μάχην"/><SP WIDTH="15" VPOS="382" HPOS="499"/>
							<String ID="string_47" HPOS="514" VPOS="381" WIDTH="91" HEIGHT="29" WC="0.93" CONTENT="οὕτω"/><SP WIDTH="15" VPOS="381" HPOS="605"/>
							<String ID="string_48" HPOS="620" VPOS="379" WIDTH="162" HEIGHT="36" WC="0.73" CONTENT="ταχϑῆναι"/><SP WIDTH="16" VPOS="379" HPOS="782"/>
							<String ID="string_49" HPOS="798" VPOS="377" WIDTH="56" HEIGHT="31" WC="0.93" CONTENT="καὶ"/><SP WIDTH="16" VPOS="377" HPOS="854"/>
							<String ID="string_50" HPOS="870" VPOS="378" WIDTH="130" HEIGHT="27" WC="0.75" CONTENT="στῆνάι,"/><SP WIDTH="15" VPOS="378" HPOS="1000"/>
							<String ID="string_51" HPOS="1015" VPOS="373" WIDTH="121" HEIGHT="30" WC="0.82" CONTENT="συντά-"/>
						</TextLine>
						<TextLine ID="line_6" HPOS="60" VPOS="427" WIDTH="1077" HEIGHT="53">
							<String ID="string_52" HPOS="60" VPOS="437" WIDTH="73" HEIGHT="43" WC="0.79" CONTENT="᾿ξαι"/><SP WIDTH="14" VPOS="437" HPOS="133"/>
							<String ID="string_53" HPOS="147" VPOS="441" WIDTH="29" HEIGHT="30" WC="0.85" CONTENT="δ᾽"/><SP WIDTH="13" VPOS="441" HPOS="176"/>
							<String ID="string_54" HPOS="189" VPOS="440" WIDTH="149" HEIGHT="30" WC="0.96" CONTENT="ἕκαστον"/><SP WIDTH="14" VPOS="440" HPOS="338"/>
							<String ID="string_55" HPOS="352" VPOS="438" WIDTH="83" HEIGHT="36" WC="0.96" CONTENT="τοὺς"/><SP WIDTH="13" VPOS="438" HPOS="435"/>
							<String ID="string_56" HPOS="448" VPOS="436" WIDTH="138" HEIGHT="31" WC="0.81" CONTENT="ἑαυτοῦ."/><SP WIDTH="15" VPOS="436" HPOS="586"/>
							<String ID="string_57" HPOS="601" VPOS="434" WIDTH="194" HEIGHT="38" WC="0.28" CONTENT="ὀτάχϑησαν"/><SP WIDTH="15" VPOS="434" HPOS="795"/>
							<String ID="string_58" HPOS="810" VPOS="427" WIDTH="61" HEIGHT="43" WC="0.93" CONTENT="οὖν"/><SP WIDTH="17" VPOS="427" HPOS="871"/>
							<String ID="string_59" HPOS="888" VPOS="431" WIDTH="55" HEIGHT="31" WC="0.87" CONTENT="ἐτὴ"/><SP WIDTH="17" VPOS="431" HPOS="943"/>
							<String ID="string_60" HPOS="960" VPOS="427" WIDTH="177" HEIGHT="40" WC="0.41" CONTENT="τεττάρων."/>
						</TextLine>
						<TextLine ID="line_7" HPOS="81" VPOS="483" WIDTH="1057" HEIGHT="53">
							<String ID="string_61" HPOS="81" VPOS="493" WIDTH="69" HEIGHT="43" WC="0.95" CONTENT="εἶχε"/><SP WIDTH="18" VPOS="493" HPOS="150"/>
							<String ID="string_62" HPOS="168" VPOS="496" WIDTH="36" HEIGHT="30" WC="0.96" CONTENT="δὲ"/><SP WIDTH="18" VPOS="496" HPOS="204"/>
							<String ID="string_63" HPOS="222" VPOS="496" WIDTH="39" HEIGHT="29" WC="0.96" CONTENT="τὸ"/><SP WIDTH="17" VPOS="496" HPOS="261"/>
							<String ID="string_64" HPOS="278" VPOS="495" WIDTH="58" HEIGHT="38" WC="0.96" CONTENT="μὲν"/><SP WIDTH="17" VPOS="495" HPOS="336"/>
							<String ID="string_65" HPOS="353" VPOS="494" WIDTH="109" HEIGHT="37" WC="0.96" CONTENT="δεξιὸν"/><SP WIDTH="20" VPOS="494" HPOS="462"/>
							<String ID="string_66" HPOS="482" VPOS="492" WIDTH="119" HEIGHT="30" WC="0.93" CONTENT="Μένων"/><SP WIDTH="18" VPOS="492" HPOS="601"/>
							<String ID="string_67" HPOS="619" VPOS="490" WIDTH="56" HEIGHT="30" WC="0.0" CONTENT="κίῷὶ"/><SP WIDTH="19" VPOS="490" HPOS="675"/>
							<String ID="string_68" HPOS="694" VPOS="489" WIDTH="31" HEIGHT="31" WC="0.96" CONTENT="οἱ"/><SP WIDTH="19" VPOS="489" HPOS="725"/>
							<String ID="string_69" HPOS="744" VPOS="489" WIDTH="64" HEIGHT="30" WC="0.96" CONTENT="σὺν"/><SP WIDTH="18" VPOS="489" HPOS="808"/>
							<String ID="string_70" HPOS="826" VPOS="487" WIDTH="103" HEIGHT="38" WC="0.94" CONTENT="αὐτῷ,"/><SP WIDTH="16" VPOS="487" HPOS="929"/>
							<String ID="string_71" HPOS="945" VPOS="486" WIDTH="41" HEIGHT="42" WC="0.96" CONTENT="τὸ"/><SP WIDTH="18" VPOS="486" HPOS="986"/>
							<String ID="string_72" HPOS="1004" VPOS="486" WIDTH="34" HEIGHT="29" WC="0.93" CONTENT="δὲ"/><SP WIDTH="20" VPOS="486" HPOS="1038"/>
							<String ID="string_73" HPOS="1058" VPOS="483" WIDTH="80" HEIGHT="45" WC="0.45" CONTENT="εὐώ-"/>
						</TextLine>
						<TextLine ID="line_8" HPOS="82" VPOS="540" WIDTH="1058" HEIGHT="51">
							<String ID="string_74" HPOS="82" VPOS="550" WIDTH="106" HEIGHT="41" WC="0.72" CONTENT="νῦμον"/><SP WIDTH="26" VPOS="550" HPOS="188"/>
							<String ID="string_75" HPOS="214" VPOS="552" WIDTH="174" HEIGHT="37" WC="0.96" CONTENT="Κλέαρχος"/><SP WIDTH="26" VPOS="552" HPOS="388"/>
							<String ID="string_76" HPOS="414" VPOS="550" WIDTH="55" HEIGHT="29" WC="0.96" CONTENT="καὶ"/><SP WIDTH="28" VPOS="550" HPOS="469"/>
							<String ID="string_77" HPOS="497" VPOS="548" WIDTH="32" HEIGHT="31" WC="0.96" CONTENT="οἱ"/><SP WIDTH="27" VPOS="548" HPOS="529"/>
							<String ID="string_78" HPOS="556" VPOS="547" WIDTH="143" HEIGHT="31" WC="0.88" CONTENT="ἐκείνου,"/><SP WIDTH="26" VPOS="547" HPOS="699"/>
							<String ID="string_79" HPOS="725" VPOS="546" WIDTH="41" HEIGHT="29" WC="0.96" CONTENT="τὸ"/><SP WIDTH="25" VPOS="546" HPOS="766"/>
							<String ID="string_80" HPOS="791" VPOS="545" WIDTH="36" HEIGHT="30" WC="0.95" CONTENT="δὲ"/><SP WIDTH="27" VPOS="545" HPOS="827"/>
							<String ID="string_81" HPOS="854" VPOS="543" WIDTH="104" HEIGHT="39" WC="0.74" CONTENT="μέσον."/><SP WIDTH="24" VPOS="543" HPOS="958"/>
							<String ID="string_82" HPOS="982" VPOS="541" WIDTH="33" HEIGHT="32" WC="0.92" CONTENT="οἱ"/><SP WIDTH="25" VPOS="541" HPOS="1015"/>
							<String ID="string_83" HPOS="1040" VPOS="540" WIDTH="100" HEIGHT="31" WC="0.94" CONTENT="ἄλλοι"/>
						</TextLine>
						<TextLine ID="line_9" HPOS="84" VPOS="599" WIDTH="951" HEIGHT="50">
							<String ID="string_84" HPOS="84" VPOS="607" WIDTH="190" HEIGHT="40" WC="0.24" CONTENT="στρατηγοί."/><SP WIDTH="396" VPOS="607" HPOS="274"/>
							<String ID="string_85" HPOS="670" VPOS="601" WIDTH="4" HEIGHT="4" WC="0.36" CONTENT="&#39;"/><SP WIDTH="89" VPOS="601" HPOS="674"/>
							<String ID="string_86" HPOS="763" VPOS="599" WIDTH="4" HEIGHT="3" WC="0.14" CONTENT="᾿"/><SP WIDTH="265" VPOS="599" HPOS="767"/>
							<String ID="string_87" HPOS="1032" VPOS="611" WIDTH="3" HEIGHT="2" WC="0.81" CONTENT=":"/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
			</PrintSpace>
		</Page>
	</Layout>
</alto>
