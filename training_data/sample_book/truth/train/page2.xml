<?xml version='1.0' encoding='UTF-8'?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
  <Metadata>
    <Creator>make_sample_book.py</Creator>
    <Created>1970-01-01T00:00:00</Created>
    <LastChange>1970-01-01T00:00:00</LastChange>
  </Metadata>
  <Page imageFilename="page2.png" imageWidth="1240" imageHeight="2420">
    <TextRegion id="text" type="paragraph">
      <Coords points="72,85 1168,85 1168,2333 72,2333"/>
      <TextLine id="l1">
        <Coords points="92,85 1168,95 1167,149 91,139"/>
        <TextEquiv>
          <Unicode>αὐτῶν, καὶ ἡ μήτηρ συνέπραττεν αὐτῷ ταῦτα· ὥστε βασι-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l2">
        <Coords points="91,141 1167,151 1167,205 91,195"/>
        <TextEquiv>
          <Unicode>λεὺς τὴν μὲν πρὸς ἑαυτὸν ἐπιβουλὴν οὐκ ᾐσθάνετο, Τισ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l3">
        <Coords points="91,197 1167,207 1166,261 90,251"/>
        <TextEquiv>
          <Unicode>σαφέρνει δ’ ἐνόμιζε πολεμοῦντα αὐτὸν ἀμφὶ τὰ στρατεύ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l4">
        <Coords points="90,253 1166,263 1166,317 90,307"/>
        <TextEquiv>
          <Unicode>ματα δαπανᾶν· ὥστε οὐδὲν ἤχθετο αὐτῶν πολεμούντων.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l5">
        <Coords points="90,309 1166,319 1165,373 89,363"/>
        <TextEquiv>
          <Unicode>καὶ γὰρ ὁ Κῦρος ἀπέπεμπε τοὺς γιγνομένους δασμοὺς</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l6">
        <Coords points="89,365 1165,375 1165,429 89,419"/>
        <TextEquiv>
          <Unicode>βασιλεῖ ἐκ τῶν πόλεων ὧν Τισσαφέρνους ἐτύγχανεν ἔχων.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l7">
        <Coords points="89,421 1165,431 1164,485 88,475"/>
        <TextEquiv>
          <Unicode>ἄλλο δὲ στράτευμα αὐτῷ συνελέγετο ἐν Χερρονήσῳ τῇ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l8">
        <Coords points="88,477 1164,487 1164,541 88,531"/>
        <TextEquiv>
          <Unicode>κατ’ ἀντιπέρας Ἀβύδου τόνδε τὸν τρόπον. Κλέαρχος Λα-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l9">
        <Coords points="88,533 1164,543 1163,597 87,587"/>
        <TextEquiv>
          <Unicode>κεδαιμόνιος φυγὰς ἦν· τούτῳ συγγενόμενος ὁ Κῦρος ἠγά-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l10">
        <Coords points="87,589 1163,599 1163,653 87,643"/>
        <TextEquiv>
          <Unicode>σθη τε αὐτὸν καὶ δίδωσιν αὐτῷ μυρίους δαρεικούς. ὁ δὲ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l11">
        <Coords points="87,645 1163,655 1162,709 86,699"/>
        <TextEquiv>
          <Unicode>λαβὼν τὸ χρυσίον στράτευμα συνέλεξεν ἀπὸ τούτων τῶν</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l12">
        <Coords points="86,701 1162,711 1162,765 86,755"/>
        <TextEquiv>
          <Unicode>χρημάτων καὶ ἐπολέμει ἐκ Χερρονήσου ὁρμώμενος τοῖς</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l13">
        <Coords points="86,757 1162,767 1161,821 85,811"/>
        <TextEquiv>
          <Unicode>Θρᾳξὶ τοῖς ὑπὲρ Ἑλλήσποντον οἰκοῦσι καὶ ὠφέλει τοὺς</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l14">
        <Coords points="85,813 1161,823 1161,877 85,867"/>
        <TextEquiv>
          <Unicode>Ἕλληνας· ὥστε καὶ χρήματα συνεβάλλοντο αὐτῷ εἰς τὴν</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l15">
        <Coords points="85,869 1161,879 1160,933 84,923"/>
        <TextEquiv>
          <Unicode>τροφὴν τῶν στρατιωτῶν αἱ Ἑλλησποντιακαὶ πόλεις</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l16">
        <Coords points="84,925 1160,935 1160,989 84,979"/>
        <TextEquiv>
          <Unicode>ἑκοῦσαι. τοῦτο δ’ αὖ οὕτω τρεφόμενον ἐλάνθανεν αὐτῷ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l17">
        <Coords points="84,981 1160,991 1159,1045 83,1035"/>
        <TextEquiv>
          <Unicode>τὸ στράτευμα. Ἀρίστιππος δὲ ὁ Θετταλὸς ξένος ὢν ἐτύγ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l18">
        <Coords points="83,1037 1159,1047 1159,1101 83,1091"/>
        <TextEquiv>
          <Unicode>χανεν αὐτῷ, καὶ πιεζόμενος ὑπὸ τῶν οἴκοι ἀντιστασιω-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l19">
        <Coords points="83,1093 1159,1103 1158,1157 83,1147"/>
        <TextEquiv>
          <Unicode>τῶν ἔρχεται πρὸς τὸν Κῦρον καὶ αἰτεῖ αὐτὸν εἰς δισχι-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l20">
        <Coords points="83,1149 1158,1159 1158,1213 82,1203"/>
        <TextEquiv>
          <Unicode>λίους ξένους καὶ τριῶν μηνῶν μισθόν, ὡς οὕτως περιγενό-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l21">
        <Coords points="82,1205 1158,1215 1158,1269 82,1259"/>
        <TextEquiv>
          <Unicode>μενος ἂν τῶν ἀντιστασιωτῶν. ὁ δὲ Κῦρος δίδωσιν αὐτῷ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l22">
        <Coords points="82,1261 1157,1271 1157,1325 81,1315"/>
        <TextEquiv>
          <Unicode>εἰς τετρακισχιλίους καὶ ἓξ μηνῶν μισθόν, καὶ δεῖται αὐ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l23">
        <Coords points="81,1317 1157,1327 1157,1381 81,1371"/>
        <TextEquiv>
          <Unicode>τοῦ μὴ πρόσθεν καταλῦσαι πρὸς τοὺς ἀντιστασιώτας</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l24">
        <Coords points="81,1373 1157,1383 1156,1437 80,1427"/>
        <TextEquiv>
          <Unicode>πρὶν ἂν αὐτῷ συμβουλεύσηται. οὕτω δὲ αὖ τὸ ἐν Θεττα-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l25">
        <Coords points="80,1429 1156,1439 1156,1493 80,1483"/>
        <TextEquiv>
          <Unicode>λίᾳ ἐλάνθανεν αὐτῷ τρεφόμενον στράτευμα. Πρόξενον δὲ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l26">
        <Coords points="80,1485 1156,1495 1155,1549 79,1539"/>
        <TextEquiv>
          <Unicode>τὸν Βοιώτιον ξένον ὄντα ἐκέλευσε λαβόντα ἄνδρας ὅτι</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l27">
        <Coords points="79,1541 1155,1551 1155,1605 79,1595"/>
        <TextEquiv>
          <Unicode>πλείστους παραγενέσθαι, ὡς ἐς Πισίδας βουλόμενος</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l28">
        <Coords points="79,1597 1155,1607 1154,1661 78,1651"/>
        <TextEquiv>
          <Unicode>στρατεύεσθαι, ὡς πράγματα παρεχόντων τῶν Πισιδῶν τῇ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l29">
        <Coords points="78,1653 1154,1663 1154,1717 78,1707"/>
        <TextEquiv>
          <Unicode>ἑαυτοῦ χώρᾳ. Σοφαίνετον δὲ τὸν Στυμφάλιον καὶ Σωκρά-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l30">
        <Coords points="78,1709 1154,1719 1153,1773 77,1763"/>
        <TextEquiv>
          <Unicode>την τὸν Ἀχαιόν, ξένους ὄντας καὶ τούτους, ἐκέλευσεν ἄν-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l31">
        <Coords points="77,1765 1153,1775 1153,1829 77,1819"/>
        <TextEquiv>
          <Unicode>δρας λαβόντας ἐλθεῖν ὅτι πλείστους, ὡς πολεμήσων Τισ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l32">
        <Coords points="77,1821 1153,1831 1152,1885 76,1875"/>
        <TextEquiv>
          <Unicode>σαφέρνει σὺν τοῖς φυγάσι τοῖς Μιλησίων. καὶ ἐποίουν</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l33">
        <Coords points="76,1877 330,1880 329,1934 76,1931"/>
        <TextEquiv>
          <Unicode>οὕτως οὗτοι.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l34">
        <Coords points="120,1934 1152,1943 1151,1997 119,1988"/>
        <TextEquiv>
          <Unicode>ἐπεὶ δ’ ἐδόκει ἤδη πορεύεσθαι αὐτῷ ἄνω, τὴν μὲν πρό-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l35">
        <Coords points="75,1989 1151,1999 1151,2053 75,2043"/>
        <TextEquiv>
          <Unicode>φασιν ἐποιεῖτο ὡς Πισίδας βουλόμενος ἐκβαλεῖν παντά-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l36">
        <Coords points="75,2045 1151,2055 1150,2109 74,2099"/>
        <TextEquiv>
          <Unicode>πασιν ἐκ τῆς χώρας· καὶ ἁθροίζει ὡς ἐπὶ τούτους τό τε</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l37">
        <Coords points="74,2101 1150,2111 1150,2165 74,2155"/>
        <TextEquiv>
          <Unicode>βαρβαρικὸν καὶ τὸ Ἑλληνικόν. ἐνταῦθα καὶ παραγγέλλει</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l38">
        <Coords points="74,2157 1150,2167 1149,2221 73,2211"/>
        <TextEquiv>
          <Unicode>τῷ τε Κλεάρχῳ λαβόντι ἥκειν ὅσον ἦν αὐτῷ στράτευμα</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l39">
        <Coords points="73,2213 1149,2223 1149,2277 73,2267"/>
        <TextEquiv>
          <Unicode>καὶ τῷ Ἀριστίππῳ συναλλαγέντι πρὸς τοὺς οἴκοι ἀπο-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l40">
        <Coords points="73,2269 1149,2279 1148,2333 72,2323"/>
        <TextEquiv>
          <Unicode>πέμψαι πρὸς ἑαυτὸν ὃ εἶχε στράτευμα· καὶ Ξενίᾳ τῷ Ἀρ-</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
  </Page>
</PcGts>
