<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15 http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15/pagecontent.xsd">
 <Metadata>
  <Creator>greekglyph 0.1.0</Creator>
  <Created>2026-12-31T00:00:00+00:00</Created>
  <LastChange>2026-12-31T00:00:00+00:00</LastChange>
  <MetadataItem type="processingStep" name="greekglyph 0.1.0" value="recognition"/>
 </Metadata>
 <Page imageFilename="p.png" imageWidth="100" imageHeight="100">
  <ReadingOrder>
   <OrderedGroup id="gg_group_1">
    <RegionRefIndexed index="0" regionRef="gg_region_1"/>
   </OrderedGroup>
  </ReadingOrder>
  <TextRegion id="gg_region_1" type="paragraph" custom="structure {type:verse;}">
   <Coords points="10,10 90,10 90,80 10,80"/>
   <TextLine id="gg_line_1" custom="greekglyph {version:1; numbers:line=70 page=24;}">
    <Coords points="10,10 90,10 90,40 10,40"/>
    <Word id="gg_word_1"><Coords points="10,10 90,10 90,40 10,40"/>
     <TextEquiv><Unicode>ἀεὶ</Unicode></TextEquiv></Word>
    <TextEquiv><Unicode>ἀεὶ</Unicode></TextEquiv>
   </TextLine>
   <TextLine id="gg_line_2" custom="greekglyph {version:1; numbers:chosen_line= chosen_page=xii;}">
    <Coords points="10,50 90,50 90,80 10,80"/>
    <Word id="gg_word_2"><Coords points="10,50 90,50 90,80 10,80"/>
     <TextEquiv><Unicode>φεῦ.</Unicode></TextEquiv></Word>
    <TextEquiv><Unicode>φεῦ.</Unicode></TextEquiv>
   </TextLine>
   <TextEquiv><Unicode>ἀεὶ
φεῦ.</Unicode></TextEquiv>
  </TextRegion>
 </Page>
</PcGts>
