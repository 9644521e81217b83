<?xml version='1.0' encoding='UTF-8'?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
  <Metadata>
    <Creator>make_sample_book.py</Creator>
    <Created>1970-01-01T00:00:00</Created>
    <LastChange>1970-01-01T00:00:00</LastChange>
  </Metadata>
  <Page imageFilename="page5.png" imageWidth="1240" imageHeight="2420">
    <TextRegion id="text" type="paragraph">
      <Coords points="67,83 1150,83 1150,655 67,655"/>
      <TextLine id="l1">
        <Coords points="67,97 1143,83 1144,137 68,151"/>
        <TextEquiv>
          <Unicode>μοὺς δύο παρασάγγας δέκα εἰς Τυριάειον, πόλιν οἰκουμέ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l2">
        <Coords points="68,153 1144,139 1145,193 69,207"/>
        <TextEquiv>
          <Unicode>νην. ἐνταῦθα ἔμεινεν ἡμέρας τρεῖς. καὶ λέγεται δεηθῆναι</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l3">
        <Coords points="69,209 1145,195 1146,249 70,263"/>
        <TextEquiv>
          <Unicode>ἡ Κίλισσα Κύρου ἐπιδεῖξαι τὸ στράτευμα αὐτῇ· βουλόμε-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l4">
        <Coords points="70,265 1146,251 1146,305 70,319"/>
        <TextEquiv>
          <Unicode>νος οὖν ἐπιδεῖξαι ἐξέτασιν ποιεῖται ἐν τῷ πεδίῳ τῶν Ἑλ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l5">
        <Coords points="70,321 1146,307 1147,361 71,375"/>
        <TextEquiv>
          <Unicode>λήνων καὶ τῶν βαρβάρων. ἐκέλευσε δὲ τοὺς Ἕλληνας ὡς</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l6">
        <Coords points="71,377 1147,363 1148,417 72,431"/>
        <TextEquiv>
          <Unicode>νόμος αὐτοῖς εἰς μάχην οὕτω ταχθῆναι καὶ στῆναι, συντά-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l7">
        <Coords points="72,433 1148,419 1148,473 73,487"/>
        <TextEquiv>
          <Unicode>ξαι δ’ ἕκαστον τοὺς ἑαυτοῦ. ἐτάχθησαν οὖν ἐπὶ τεττάρων·</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l8">
        <Coords points="73,489 1148,475 1149,529 73,543"/>
        <TextEquiv>
          <Unicode>εἶχε δὲ τὸ μὲν δεξιὸν Μένων καὶ οἱ σὺν αὐτῷ, τὸ δὲ εὐώ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l9">
        <Coords points="73,545 1149,531 1150,585 74,599"/>
        <TextEquiv>
          <Unicode>νυμον Κλέαρχος καὶ οἱ ἐκείνου, τὸ δὲ μέσον οἱ ἄλλοι</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l10">
        <Coords points="74,601 284,598 285,652 75,655"/>
        <TextEquiv>
          <Unicode>στρατηγοί.</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
  </Page>
</PcGts>
