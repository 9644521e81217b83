<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15 http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15/pagecontent.xsd">
 <Metadata>
  <Creator>greekglyph 0.1.0</Creator>
  <Created>2026-12-24T21:10:13+00:00</Created>
  <LastChange>2026-12-24T21:10:13+00:00</LastChange>
  <MetadataItem type="processingStep" name="greekglyph 0.1.0" value="recognition"/>
  <MetadataItem type="processingStep" name="greekglyph 0.1.0" value="post-correction"/>
 </Metadata>
 <Page imageFilename="book-0001.png" imageWidth="700" imageHeight="160">
  <ReadingOrder>
   <OrderedGroup id="gg_group_1">
    <RegionRefIndexed index="0" regionRef="gg_region_1"/>
   </OrderedGroup>
  </ReadingOrder>
  <TextRegion id="gg_region_1" type="paragraph" custom="structure {type:paragraph;}">
   <Coords points="57,59 514,59 514,116 57,116"/>
   <TextLine id="gg_line_1">
    <Coords points="57,59 514,59 514,116 57,116"/>
    <Baseline points="57,100 514,100"/>
    <Word id="gg_word_1"><Coords points="61,69 129,69 129,100 61,100"/>
     <TextEquiv conf="0.974109"><Unicode>τοῦ</Unicode></TextEquiv></Word>
    <Word id="gg_word_2"><Coords points="144,66 228,66 228,111 144,111"/>
     <TextEquiv conf="0.988221"><Unicode>βίου</Unicode></TextEquiv></Word>
    <Word id="gg_word_3"><Coords points="242,66 305,66 305,100 242,100"/>
     <TextEquiv conf="0.988222"><Unicode>καὶ</Unicode></TextEquiv></Word>
    <Word id="gg_word_4"><Coords points="317,69 381,69 381,111 317,111"/>
     <TextEquiv conf="0.988089"><Unicode>τῆς</Unicode></TextEquiv></Word>
    <Word id="gg_word_5"><Coords points="395,68 511,68 511,111 395,111"/>
     <TextEquiv conf="0.948898"><Unicode>ἀρχῆς</Unicode></TextEquiv></Word>
    <TextEquiv><Unicode>τοῦ βίου καὶ τῆς ἀρχῆς</Unicode></TextEquiv>
   </TextLine>
   <TextEquiv><Unicode>τοῦ βίου καὶ τῆς ἀρχῆς</Unicode></TextEquiv>
  </TextRegion>
 </Page>
</PcGts>
