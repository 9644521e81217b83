<?xml version='1.0' encoding='UTF-8'?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
  <Metadata>
    <Creator>make_sample_book.py</Creator>
    <Created>1970-01-01T00:00:00</Created>
    <LastChange>1970-01-01T00:00:00</LastChange>
  </Metadata>
  <Page imageFilename="page3.png" imageWidth="1240" imageHeight="2420">
    <TextRegion id="text" type="paragraph">
      <Coords points="67,83 1173,83 1173,2335 67,2335"/>
      <TextLine id="l1">
        <Coords points="67,97 1143,83 1144,137 68,151"/>
        <TextEquiv>
          <Unicode>κάδι, ὃς αὐτῷ προειστήκει τοῦ ἐν ταῖς πόλεσι ξενικοῦ,</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l2">
        <Coords points="68,153 1144,139 1145,193 69,207"/>
        <TextEquiv>
          <Unicode>ἥκειν παραγγέλλει λαβόντα τοὺς ἄλλους πλὴν ὁπόσοι</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l3">
        <Coords points="69,209 1145,195 1145,249 69,263"/>
        <TextEquiv>
          <Unicode>ἱκανοὶ ἦσαν τὰς ἀκροπόλεις φυλάττειν. ἐκάλεσε δὲ καὶ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l4">
        <Coords points="70,265 1145,251 1146,305 70,319"/>
        <TextEquiv>
          <Unicode>τοὺς Μίλητον πολιορκοῦντας, καὶ τοὺς φυγάδας ἐκέ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l5">
        <Coords points="70,321 1146,307 1147,361 71,375"/>
        <TextEquiv>
          <Unicode>λευσε σὺν αὐτῷ στρατεύεσθαι, ὑποσχόμενος αὐτοῖς, εἰ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l6">
        <Coords points="71,377 1147,363 1148,417 72,431"/>
        <TextEquiv>
          <Unicode>καλῶς καταπράξειεν ἐφ’ ἃ ἐστρατεύετο, μὴ πρόσθεν</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l7">
        <Coords points="72,433 1148,419 1148,473 72,487"/>
        <TextEquiv>
          <Unicode>παύσεσθαι πρὶν αὐτοὺς καταγάγοι οἴκαδε. οἱ δὲ ἡδέως</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l8">
        <Coords points="72,489 1148,475 1149,529 73,543"/>
        <TextEquiv>
          <Unicode>ἐπείθοντο· ἐπίστευον γὰρ αὐτῷ· καὶ λαβόντες τὰ ὅπλα</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l9">
        <Coords points="73,545 1149,531 1150,585 74,599"/>
        <TextEquiv>
          <Unicode>παρῆσαν εἰς Σάρδεις. Ξενίας μὲν δὴ τοὺς ἐκ τῶν πόλεων</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l10">
        <Coords points="74,601 1150,587 1151,641 75,655"/>
        <TextEquiv>
          <Unicode>λαβὼν παρεγένετο εἰς Σάρδεις ὁπλίτας εἰς τετρακισχι-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l11">
        <Coords points="75,657 1151,643 1151,697 75,711"/>
        <TextEquiv>
          <Unicode>λίους, Πρόξενος δὲ παρῆν ἔχων ὁπλίτας μὲν εἰς πεντακο-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l12">
        <Coords points="75,713 1151,699 1152,753 76,767"/>
        <TextEquiv>
          <Unicode>σίους καὶ χιλίους, γυμνῆτας δὲ πεντακοσίους, Σοφαίνετος</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l13">
        <Coords points="76,769 1152,755 1153,809 77,823"/>
        <TextEquiv>
          <Unicode>δὲ ὁ Στυμφάλιος ὁπλίτας ἔχων χιλίους, Σωκράτης δὲ ὁ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l14">
        <Coords points="77,825 1153,811 1154,865 78,879"/>
        <TextEquiv>
          <Unicode>Ἀχαιὸς ὁπλίτας ἔχων ὡς πεντακοσίους, Πασίων δὲ ὁ Με-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l15">
        <Coords points="78,881 1154,867 1154,921 78,935"/>
        <TextEquiv>
          <Unicode>γαρεὺς τριακοσίους μὲν ὁπλίτας, τριακοσίους δὲ πελτα-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l16">
        <Coords points="78,937 1154,923 1155,977 79,991"/>
        <TextEquiv>
          <Unicode>στὰς ἔχων παρεγένετο· ἦν δὲ καὶ οὗτος καὶ ὁ Σωκράτης</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l17">
        <Coords points="79,993 1155,979 1156,1033 80,1047"/>
        <TextEquiv>
          <Unicode>τῶν ἀμφὶ Μίλητον στρατευομένων. οὗτοι μὲν εἰς Σάρδεις</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l18">
        <Coords points="80,1049 1156,1035 1156,1089 81,1103"/>
        <TextEquiv>
          <Unicode>αὐτῷ ἀφίκοντο. Τισσαφέρνης δὲ κατανοήσας ταῦτα, καὶ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l19">
        <Coords points="81,1105 1156,1091 1157,1145 81,1159"/>
        <TextEquiv>
          <Unicode>μείζονα ἡγησάμενος εἶναι ἢ ὡς ἐπὶ Πισίδας τὴν παρα-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l20">
        <Coords points="81,1161 1157,1147 1158,1201 82,1215"/>
        <TextEquiv>
          <Unicode>σκευήν, πορεύεται ὡς βασιλέα ᾗ ἐδύνατο τάχιστα ἱππέας</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l21">
        <Coords points="82,1217 1158,1203 1159,1257 83,1271"/>
        <TextEquiv>
          <Unicode>ἔχων ὡς πεντακοσίους. καὶ βασιλεὺς μὲν δὴ ἐπεὶ ἤκουσε</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l22">
        <Coords points="83,1273 1118,1259 1119,1313 83,1327"/>
        <TextEquiv>
          <Unicode>Τισσαφέρνους τὸν Κύρου στόλον, ἀντιπαρεσκευάζετο.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l23">
        <Coords points="128,1328 1159,1315 1160,1369 128,1382"/>
        <TextEquiv>
          <Unicode>Κῦρος δὲ ἔχων οὓς εἴρηκα ὡρμᾶτο ἀπὸ Σάρδεων· καὶ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l24">
        <Coords points="84,1385 1160,1371 1161,1425 85,1439"/>
        <TextEquiv>
          <Unicode>ἐξελαύνει διὰ τῆς Λυδίας σταθμοὺς τρεῖς παρασάγγας εἴ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l25">
        <Coords points="85,1441 1161,1427 1162,1481 86,1495"/>
        <TextEquiv>
          <Unicode>κοσι καὶ δύο ἐπὶ τὸν Μαίανδρον ποταμόν. τούτου τὸ εὖ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l26">
        <Coords points="86,1497 1162,1483 1162,1537 86,1551"/>
        <TextEquiv>
          <Unicode>ρος δύο πλέθρα· γέφυρα δὲ ἐπῆν ἐζευγμένη πλοίοις. τοῦ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l27">
        <Coords points="86,1553 1162,1539 1163,1593 87,1607"/>
        <TextEquiv>
          <Unicode>τον διαβὰς ἐξελαύνει διὰ Φρυγίας σταθμὸν ἕνα παρασάγ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l28">
        <Coords points="87,1609 1163,1595 1164,1649 88,1663"/>
        <TextEquiv>
          <Unicode>γας ὀκτὼ εἰς Κολοσσάς, πόλιν οἰκουμένην καὶ εὐδαίμονα</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l29">
        <Coords points="88,1665 1164,1651 1165,1705 89,1719"/>
        <TextEquiv>
          <Unicode>καὶ μεγάλην. ἐνταῦθα ἔμεινεν ἡμέρας ἑπτά· καὶ ἧκε Μέ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l30">
        <Coords points="89,1721 1165,1707 1165,1761 89,1775"/>
        <TextEquiv>
          <Unicode>νων ὁ Θετταλὸς ὁπλίτας ἔχων χιλίους καὶ πελταστὰς</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l31">
        <Coords points="89,1777 1165,1763 1166,1817 90,1831"/>
        <TextEquiv>
          <Unicode>πεντακοσίους, Δόλοπας καὶ Αἰνιᾶνας καὶ Ὀλυνθίους. ἐν-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l32">
        <Coords points="90,1833 1166,1819 1167,1873 91,1887"/>
        <TextEquiv>
          <Unicode>τεῦθεν ἐξελαύνει σταθμοὺς τρεῖς παρασάγγας εἴκοσιν εἰς</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l33">
        <Coords points="91,1889 1167,1875 1168,1929 92,1943"/>
        <TextEquiv>
          <Unicode>Κελαινάς, τῆς Φρυγίας πόλιν οἰκουμένην, μεγάλην καὶ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l34">
        <Coords points="92,1945 1168,1931 1168,1985 92,1999"/>
        <TextEquiv>
          <Unicode>εὐδαίμονα. ἐνταῦθα Κύρῳ βασίλεια ἦν καὶ παράδεισος</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l35">
        <Coords points="92,2001 1168,1987 1169,2041 93,2055"/>
        <TextEquiv>
          <Unicode>μέγας ἀγρίων θηρίων πλήρης, ἃ ἐκεῖνος ἐθήρευεν ἀπὸ ἵπ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l36">
        <Coords points="93,2057 1169,2043 1170,2097 94,2111"/>
        <TextEquiv>
          <Unicode>που, ὁπότε γυμνάσαι βούλοιτο ἑαυτόν τε καὶ τοὺς ἵπ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l37">
        <Coords points="94,2113 1170,2099 1170,2153 95,2167"/>
        <TextEquiv>
          <Unicode>πους. διὰ μέσου δὲ τοῦ παραδείσου ῥεῖ ὁ Μαίανδρος πο-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l38">
        <Coords points="95,2169 1170,2155 1171,2209 95,2223"/>
        <TextEquiv>
          <Unicode>ταμός· αἱ δὲ πηγαὶ αὐτοῦ εἰσιν ἐκ τῶν βασιλείων· ῥεῖ δὲ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l39">
        <Coords points="95,2225 1171,2211 1172,2265 96,2279"/>
        <TextEquiv>
          <Unicode>καὶ διὰ τῆς Κελαινῶν πόλεως. ἔστι δὲ καὶ μεγάλου βασι-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l40">
        <Coords points="96,2281 1172,2267 1173,2321 97,2335"/>
        <TextEquiv>
          <Unicode>λέως βασίλεια ἐν Κελαιναῖς ἐρυμνὰ ἐπὶ ταῖς πηγαῖς τοῦ</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
  </Page>
</PcGts>
