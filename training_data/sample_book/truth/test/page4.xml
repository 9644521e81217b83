<?xml version='1.0' encoding='UTF-8'?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
  <Metadata>
    <Creator>make_sample_book.py</Creator>
    <Created>1970-01-01T00:00:00</Created>
    <LastChange>1970-01-01T00:00:00</LastChange>
  </Metadata>
  <Page imageFilename="page4.png" imageWidth="1240" imageHeight="2420">
    <TextRegion id="text" type="paragraph">
      <Coords points="68,83 1172,83 1172,2335 68,2335"/>
      <TextLine id="l1">
        <Coords points="68,97 1144,83 1144,137 69,151"/>
        <TextEquiv>
          <Unicode>Μαρσύου ποταμοῦ ὑπὸ τῇ ἀκροπόλει· ῥεῖ δὲ καὶ οὗτος</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l2">
        <Coords points="69,153 1144,139 1145,193 69,207"/>
        <TextEquiv>
          <Unicode>διὰ τῆς πόλεως καὶ ἐμβάλλει εἰς τὸν Μαίανδρον· τοῦ δὲ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l3">
        <Coords points="69,209 1145,195 1146,249 70,263"/>
        <TextEquiv>
          <Unicode>Μαρσύου τὸ εὖρός ἐστιν εἴκοσι καὶ πέντε ποδῶν. ἐν-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l4">
        <Coords points="70,265 1146,251 1147,305 71,319"/>
        <TextEquiv>
          <Unicode>ταῦθα λέγεται Ἀπόλλων ἐκδεῖραι Μαρσύαν νικήσας ἐρί-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l5">
        <Coords points="71,321 1147,307 1147,361 71,375"/>
        <TextEquiv>
          <Unicode>ζοντά οἱ περὶ σοφίας, καὶ τὸ δέρμα κρεμάσαι ἐν τῷ ἄντρῳ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l6">
        <Coords points="71,377 1147,363 1148,417 72,431"/>
        <TextEquiv>
          <Unicode>ὅθεν αἱ πηγαί· διὰ δὲ τοῦτο ὁ ποταμὸς καλεῖται Μαρ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l7">
        <Coords points="72,433 1148,419 1149,473 73,487"/>
        <TextEquiv>
          <Unicode>σύας. ἐνταῦθα Ξέρξης, ὅτε ἐκ τῆς Ἑλλάδος ἡττηθεὶς τῇ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l8">
        <Coords points="73,489 1149,475 1149,529 73,543"/>
        <TextEquiv>
          <Unicode>μάχῃ ἀπεχώρει, λέγεται οἰκοδομῆσαι ταῦτά τε τὰ βασί-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l9">
        <Coords points="74,545 1149,531 1150,585 74,599"/>
        <TextEquiv>
          <Unicode>λεια καὶ τὴν Κελαινῶν ἀκρόπολιν. ἐνταῦθα ἔμεινε Κῦρος</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l10">
        <Coords points="74,601 1150,587 1151,641 75,655"/>
        <TextEquiv>
          <Unicode>ἡμέρας τριάκοντα· καὶ ἧκε Κλέαρχος ὁ Λακεδαιμόνιος</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l11">
        <Coords points="75,657 1151,643 1152,697 76,711"/>
        <TextEquiv>
          <Unicode>φυγὰς ἔχων ὁπλίτας χιλίους καὶ πελταστὰς Θρᾷκας</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l12">
        <Coords points="76,713 1152,699 1152,753 76,767"/>
        <TextEquiv>
          <Unicode>ὀκτακοσίους καὶ τοξότας Κρῆτας διακοσίους. ἅμα δὲ καὶ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l13">
        <Coords points="76,769 1152,755 1153,809 77,823"/>
        <TextEquiv>
          <Unicode>Σῶσις παρῆν ὁ Συρακόσιος ἔχων ὁπλίτας τριακοσίους,</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l14">
        <Coords points="77,825 1153,811 1154,865 78,879"/>
        <TextEquiv>
          <Unicode>καὶ Σοφαίνετος Ἀρκάδας ἔχων ὁπλίτας χιλίους. καὶ ἐν-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l15">
        <Coords points="78,881 1154,867 1154,921 78,935"/>
        <TextEquiv>
          <Unicode>ταῦθα Κῦρος ἐξέτασιν καὶ ἀριθμὸν τῶν Ἑλλήνων ἐποίη-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l16">
        <Coords points="78,937 1154,923 1155,977 79,991"/>
        <TextEquiv>
          <Unicode>σεν ἐν τῷ παραδείσῳ, καὶ ἐγένοντο οἱ σύμπαντες ὁπλῖται</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l17">
        <Coords points="79,993 1155,979 1156,1033 80,1047"/>
        <TextEquiv>
          <Unicode>μὲν μύριοι χίλιοι, πελτασταὶ δὲ ἀμφὶ τοὺς δισχιλίους. ἐν-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l18">
        <Coords points="80,1049 1156,1035 1157,1089 81,1103"/>
        <TextEquiv>
          <Unicode>τεῦθεν ἐξελαύνει σταθμοὺς δύο παρασάγγας δέκα εἰς</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l19">
        <Coords points="81,1105 1157,1091 1157,1145 81,1159"/>
        <TextEquiv>
          <Unicode>Πέλτας, πόλιν οἰκουμένην. ἐνταῦθ’ ἔμεινεν ἡμέρας τρεῖς·</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l20">
        <Coords points="81,1161 1157,1147 1158,1201 82,1215"/>
        <TextEquiv>
          <Unicode>ἐν αἷς Ξενίας ὁ Ἀρκὰς τὰ Λύκαια ἔθυσε καὶ ἀγῶνα ἔθηκε·</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l21">
        <Coords points="82,1217 1158,1203 1159,1257 83,1271"/>
        <TextEquiv>
          <Unicode>τὰ δὲ ἆθλα ἦσαν στλεγγίδες χρυσαῖ· ἐθεώρει δὲ τὸν</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l22">
        <Coords points="83,1273 1159,1259 1159,1313 83,1327"/>
        <TextEquiv>
          <Unicode>ἀγῶνα καὶ Κῦρος. ἐντεῦθεν ἐξελαύνει σταθμοὺς δύο πα-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l23">
        <Coords points="83,1329 1159,1315 1160,1369 84,1383"/>
        <TextEquiv>
          <Unicode>ρασάγγας δώδεκα ἐς Κεράμων ἀγοράν, πόλιν οἰκουμένην,</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l24">
        <Coords points="84,1385 1160,1371 1161,1425 85,1439"/>
        <TextEquiv>
          <Unicode>ἐσχάτην πρὸς τῇ Μυσίᾳ χώρᾳ. ἐντεῦθεν ἐξελαύνει σταθ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l25">
        <Coords points="85,1441 1161,1427 1161,1481 86,1495"/>
        <TextEquiv>
          <Unicode>μοὺς τρεῖς παρασάγγας τριάκοντα εἰς Καΰστρου πεδίον,</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l26">
        <Coords points="86,1497 1162,1483 1162,1537 86,1551"/>
        <TextEquiv>
          <Unicode>πόλιν οἰκουμένην. ἐνταῦθ’ ἔμεινεν ἡμέρας πέντε· καὶ τοῖς</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l27">
        <Coords points="86,1553 1162,1539 1163,1593 87,1607"/>
        <TextEquiv>
          <Unicode>στρατιώταις ὠφείλετο μισθὸς πλέον ἢ τριῶν μηνῶν, καὶ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l28">
        <Coords points="87,1609 1163,1595 1164,1649 88,1663"/>
        <TextEquiv>
          <Unicode>πολλάκις ἰόντες ἐπὶ τὰς θύρας ἀπῄτουν. ὁ δὲ ἐλπίδας λέ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l29">
        <Coords points="88,1665 1164,1651 1164,1705 88,1719"/>
        <TextEquiv>
          <Unicode>γων διῆγε καὶ δῆλος ἦν ἀνιώμενος· οὐ γὰρ ἦν πρὸς τοῦ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l30">
        <Coords points="88,1721 1164,1707 1165,1761 89,1775"/>
        <TextEquiv>
          <Unicode>Κύρου τρόπου ἔχοντα μὴ ἀποδιδόναι. ἐνταῦθα ἀφικνεῖ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l31">
        <Coords points="89,1777 1165,1763 1166,1817 90,1831"/>
        <TextEquiv>
          <Unicode>ται Ἐπύαξα ἡ Συεννέσιος γυνὴ τοῦ Κιλίκων βασιλέως</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l32">
        <Coords points="90,1833 1166,1819 1166,1873 91,1887"/>
        <TextEquiv>
          <Unicode>παρὰ Κῦρον· καὶ ἐλέγετο Κύρῳ δοῦναι χρήματα πολλά.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l33">
        <Coords points="91,1889 1166,1875 1167,1929 91,1943"/>
        <TextEquiv>
          <Unicode>τῇ δ’ οὖν στρατιᾷ τότε ἀπέδωκε Κῦρος μισθὸν τεττάρων</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l34">
        <Coords points="91,1945 1167,1931 1168,1985 92,1999"/>
        <TextEquiv>
          <Unicode>μηνῶν. εἶχε δὲ ἡ Κίλισσα φυλακὴν [καὶ φύλακας] περὶ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l35">
        <Coords points="92,2001 1168,1987 1169,2041 93,2055"/>
        <TextEquiv>
          <Unicode>αὑτὴν Κίλικας καὶ Ἀσπενδίους· ἐλέγετο δὲ καὶ συγγενέ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l36">
        <Coords points="93,2057 1169,2043 1169,2097 93,2111"/>
        <TextEquiv>
          <Unicode>σθαι Κῦρον τῇ Κιλίσσῃ. ἐντεῦθεν δὲ ἐλαύνει σταθμοὺς</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l37">
        <Coords points="93,2113 1169,2099 1170,2153 94,2167"/>
        <TextEquiv>
          <Unicode>δύο παρασάγγας δέκα εἰς Θύμβριον, πόλιν οἰκουμένην.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l38">
        <Coords points="94,2169 1170,2155 1171,2209 95,2223"/>
        <TextEquiv>
          <Unicode>ἐνταῦθα ἦν παρὰ τὴν ὁδὸν κρήνη ἡ Μίδου καλουμένη τοῦ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l39">
        <Coords points="95,2225 1171,2211 1171,2265 96,2279"/>
        <TextEquiv>
          <Unicode>Φρυγῶν βασιλέως, ἐφ’ ᾗ λέγεται Μίδας τὸν Σάτυρον θη-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l40">
        <Coords points="96,2281 1171,2267 1172,2321 96,2335"/>
        <TextEquiv>
          <Unicode>ρεῦσαι οἴνῳ κεράσας αὐτήν. ἐντεῦθεν ἐξελαύνει σταθ-</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
  </Page>
</PcGts>
