<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/standards/alto/ns-v4# http://www.loc.gov/standards/alto/v4/alto-4-4.xsd" SCHEMAVERSION="4.4">
 <Description>
  <MeasurementUnit>pixel</MeasurementUnit>
  <sourceImageInformation><fileName>p.png</fileName></sourceImageInformation>
  <Processing ID="gg_step_1"><processingStepDescription>source</processingStepDescription><processingSoftware><softwareName>greekglyph 0.1.0</softwareName></processingSoftware></Processing>
  <Processing ID="gg_step_2"><processingStepDescription>conversion</processingStepDescription><processingSoftware><softwareName>greekglyph</softwareName><softwareVersion>0.1.0</softwareVersion></processingSoftware></Processing>
 </Description>
 <Tags>
  <OtherTag ID="gg_tag_1" LABEL="verse" DESCRIPTION="block type verse"/>
 </Tags>
 <ReadingOrder>
  <OrderedGroup ID="gg_group_1">
   <ElementRef ID="gg_reference_1" REF="gg_region_1"/>
  </OrderedGroup>
 </ReadingOrder>
 <Layout>
  <Page ID="gg_page_1" PHYSICAL_IMG_NR="1" WIDTH="100" HEIGHT="100">
   <PrintSpace HPOS="0" VPOS="0" WIDTH="100" HEIGHT="100">
    <TextBlock ID="gg_region_1" HPOS="10" VPOS="10" WIDTH="80" HEIGHT="70" TAGREFS="gg_tag_1">
     <TextLine ID="gg_line_1" HPOS="10" VPOS="10" WIDTH="80" HEIGHT="30">
      <?greekglyph version:1; numbers:line=70 page=24;?>
      <String ID="gg_word_1" CONTENT="ἀεὶ" HPOS="10" VPOS="10" WIDTH="80" HEIGHT="30"/>
     </TextLine>
     <TextLine ID="gg_line_2" HPOS="10" VPOS="50" WIDTH="80" HEIGHT="30">
      <?greekglyph version:1; numbers:chosen_line= chosen_page=xii;?>
      <String ID="gg_word_2" CONTENT="φεῦ." HPOS="10" VPOS="50" WIDTH="80" HEIGHT="30"/>
     </TextLine>
    </TextBlock>
   </PrintSpace>
  </Page>
 </Layout>
</alto>
