<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15 http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15/pagecontent.xsd">
 <Metadata>
  <Creator>greekglyph 0.1.0</Creator>
  <Created>2026-12-24T21:10:13+00:00</Created>
  <LastChange>2026-12-24T21:10:13+00:00</LastChange>
  <MetadataItem type="processingStep" name="greekglyph 0.1.0" value="recognition"/>
  <MetadataItem type="processingStep" name="greekglyph 0.1.0" value="post-correction"/>
 </Metadata>
 <Page imageFilename="book-0002.png" imageWidth="700" imageHeight="160">
  <ReadingOrder>
   <OrderedGroup id="gg_group_1">
    <RegionRefIndexed index="0" regionRef="gg_region_1"/>
   </OrderedGroup>
  </ReadingOrder>
  <TextRegion id="gg_region_1" type="paragraph" custom="structure {type:paragraph;}">
   <Coords points="57,60 525,60 525,116 57,116"/>
   <TextLine id="gg_line_1">
    <Coords points="57,60 525,60 525,116 57,116"/>
    <Baseline points="57,100 525,100"/>
    <Word id="gg_word_1"><Coords points="62,68 82,68 82,100 62,100"/>
     <TextEquiv conf="0.944741"><Unicode>ὁ</Unicode></TextEquiv></Word>
    <Word id="gg_word_2"><Coords points="99,66 164,66 164,109 99,109"/>
     <TextEquiv conf="0.987241"><Unicode>μὲν</Unicode></TextEquiv></Word>
    <Word id="gg_word_3"><Coords points="179,63 247,63 247,100 179,100"/>
     <TextEquiv conf="0.98822"><Unicode>οὖν</Unicode></TextEquiv></Word>
    <Word id="gg_word_4"><Coords points="262,66 520,66 520,109 262,109"/>
     <TextEquiv conf="0.988092"><Unicode>πρεσβύτερος</Unicode></TextEquiv></Word>
    <TextEquiv><Unicode>ὁ μὲν οὖν πρεσβύτερος</Unicode></TextEquiv>
   </TextLine>
   <TextEquiv><Unicode>ὁ μὲν οὖν πρεσβύτερος</Unicode></TextEquiv>
  </TextRegion>
 </Page>
</PcGts>
