<?xml version='1.0' encoding='UTF-8'?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
  <Metadata>
    <Creator>make_sample_book.py</Creator>
    <Created>1970-01-01T00:00:00</Created>
    <LastChange>1970-01-01T00:00:00</LastChange>
  </Metadata>
  <Page imageFilename="page1.png" imageWidth="1240" imageHeight="2420">
    <TextRegion id="text" type="paragraph">
      <Coords points="74,87 1166,87 1166,2332 74,2332"/>
      <TextLine id="l1">
        <Coords points="134,87 1166,94 1166,148 134,141"/>
        <TextEquiv>
          <Unicode>Δαρείου καὶ Παρυσάτιδος γίγνονται παῖδες δύο, πρε-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l2">
        <Coords points="90,142 1165,150 1165,204 89,196"/>
        <TextEquiv>
          <Unicode>σβύτερος μὲν Ἀρταξέρξης, νεώτερος δὲ Κῦρος· ἐπεὶ δὲ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l3">
        <Coords points="89,198 1165,206 1165,260 89,252"/>
        <TextEquiv>
          <Unicode>ἠσθένει Δαρεῖος καὶ ὑπώπτευε τελευτὴν τοῦ βίου, ἐβού-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l4">
        <Coords points="89,254 1165,262 1164,316 88,308"/>
        <TextEquiv>
          <Unicode>λετο τὼ παῖδε ἀμφοτέρω παρεῖναι. ὁ μὲν οὖν πρεσβύτε-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l5">
        <Coords points="88,310 1164,318 1164,372 88,364"/>
        <TextEquiv>
          <Unicode>ρος παρὼν ἐτύγχανε· Κῦρον δὲ μεταπέμπεται ἀπὸ τῆς</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l6">
        <Coords points="88,366 1164,374 1164,428 88,420"/>
        <TextEquiv>
          <Unicode>ἀρχῆς ἧς αὐτὸν σατράπην ἐποίησε, καὶ στρατηγὸν δὲ αὐ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l7">
        <Coords points="88,422 1164,430 1163,484 87,476"/>
        <TextEquiv>
          <Unicode>τὸν ἀπέδειξε πάντων ὅσοι ἐς Καστωλοῦ πεδίον ἁθροίζον-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l8">
        <Coords points="87,478 1163,486 1163,540 87,532"/>
        <TextEquiv>
          <Unicode>ται. ἀναβαίνει οὖν ὁ Κῦρος λαβὼν Τισσαφέρνην ὡς φίλον,</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l9">
        <Coords points="87,534 1163,542 1162,596 86,588"/>
        <TextEquiv>
          <Unicode>καὶ τῶν Ἑλλήνων ἔχων ὁπλίτας ἀνέβη τριακοσίους, ἄρ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l10">
        <Coords points="86,590 1162,598 1162,652 86,644"/>
        <TextEquiv>
          <Unicode>χοντα δὲ αὐτῶν Ξενίαν Παρράσιον. ἐπεὶ δὲ ἐτελεύτησε</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l11">
        <Coords points="86,646 1162,654 1162,708 86,700"/>
        <TextEquiv>
          <Unicode>Δαρεῖος καὶ κατέστη εἰς τὴν βασιλείαν Ἀρταξέρξης, Τισ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l12">
        <Coords points="86,702 1162,710 1161,764 85,756"/>
        <TextEquiv>
          <Unicode>σαφέρνης διαβάλλει τὸν Κῦρον πρὸς τὸν ἀδελφὸν ὡς ἐπι-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l13">
        <Coords points="85,758 1161,766 1161,820 85,812"/>
        <TextEquiv>
          <Unicode>βουλεύοι αὐτῷ. ὁ δὲ πείθεται καὶ συλλαμβάνει Κῦρον ὡς</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l14">
        <Coords points="85,814 1161,822 1160,876 84,868"/>
        <TextEquiv>
          <Unicode>ἀποκτενῶν· ἡ δὲ μήτηρ ἐξαιτησαμένη αὐτὸν ἀποπέμπει</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l15">
        <Coords points="84,870 1160,878 1160,932 84,924"/>
        <TextEquiv>
          <Unicode>πάλιν ἐπὶ τὴν ἀρχήν. ὁ δ’ ὡς ἀπῆλθε κινδυνεύσας καὶ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l16">
        <Coords points="84,926 1160,934 1160,988 84,980"/>
        <TextEquiv>
          <Unicode>ἀτιμασθείς, βουλεύεται ὅπως μήποτε ἔτι ἔσται ἐπὶ τῷ</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l17">
        <Coords points="84,982 1160,990 1159,1044 83,1036"/>
        <TextEquiv>
          <Unicode>ἀδελφῷ, ἀλλά, ἢν δύνηται, βασιλεύσει ἀντ’ ἐκείνου. Πα-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l18">
        <Coords points="83,1038 1159,1046 1159,1100 83,1092"/>
        <TextEquiv>
          <Unicode>ρύσατις μὲν δὴ ἡ μήτηρ ὑπῆρχε τῷ Κύρῳ, φιλοῦσα αὐτὸν</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l19">
        <Coords points="83,1094 1159,1102 1158,1156 82,1148"/>
        <TextEquiv>
          <Unicode>μᾶλλον ἢ τὸν βασιλεύοντα Ἀρταξέρξην. ὅστις δ’ ἀφι-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l20">
        <Coords points="82,1150 1158,1158 1158,1212 82,1204"/>
        <TextEquiv>
          <Unicode>κνεῖτο τῶν παρὰ βασιλέως πρὸς αὐτὸν πάντας οὕτω δια-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l21">
        <Coords points="82,1206 1158,1214 1158,1268 82,1260"/>
        <TextEquiv>
          <Unicode>τιθεὶς ἀπεπέμπετο ὥστε αὐτῷ μᾶλλον φίλους εἶναι ἢ βα-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l22">
        <Coords points="82,1262 1158,1270 1157,1324 81,1316"/>
        <TextEquiv>
          <Unicode>σιλεῖ. καὶ τῶν παρ’ ἑαυτῷ δὲ βαρβάρων ἐπεμελεῖτο ὡς</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l23">
        <Coords points="81,1318 1157,1326 1157,1380 81,1372"/>
        <TextEquiv>
          <Unicode>πολεμεῖν τε ἱκανοὶ εἴησαν καὶ εὐνοϊκῶς ἔχοιεν αὐτῷ. τὴν</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l24">
        <Coords points="81,1374 1157,1382 1156,1436 80,1428"/>
        <TextEquiv>
          <Unicode>δὲ Ἑλληνικὴν δύναμιν ἥθροιζεν ὡς μάλιστα ἐδύνατο ἐπι-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l25">
        <Coords points="80,1430 1156,1438 1156,1492 80,1484"/>
        <TextEquiv>
          <Unicode>κρυπτόμενος, ὅπως ὅτι ἀπαρασκευότατον λάβοι βασιλέα.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l26">
        <Coords points="80,1486 1156,1494 1156,1548 80,1540"/>
        <TextEquiv>
          <Unicode>ὧδε οὖν ἐποιεῖτο τὴν συλλογήν. ὁπόσας εἶχε φυλακὰς ἐν</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l27">
        <Coords points="80,1542 1156,1550 1155,1604 79,1596"/>
        <TextEquiv>
          <Unicode>ταῖς πόλεσι παρήγγειλε τοῖς φρουράρχοις ἑκάστοις λαμ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l28">
        <Coords points="79,1598 1155,1606 1155,1660 79,1652"/>
        <TextEquiv>
          <Unicode>βάνειν ἄνδρας Πελοποννησίους ὅτι πλείστους καὶ βελτί-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l29">
        <Coords points="79,1654 1155,1662 1154,1716 78,1708"/>
        <TextEquiv>
          <Unicode>στους, ὡς ἐπιβουλεύοντος Τισσαφέρνους ταῖς πόλεσι.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l30">
        <Coords points="78,1710 1154,1718 1154,1772 78,1764"/>
        <TextEquiv>
          <Unicode>καὶ γὰρ ἦσαν αἱ Ἰωνικαὶ πόλεις Τισσαφέρνους τὸ ἀρχαῖον</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l31">
        <Coords points="78,1766 1154,1774 1154,1828 78,1820"/>
        <TextEquiv>
          <Unicode>ἐκ βασιλέως δεδομέναι, τότε δὲ ἀφειστήκεσαν πρὸς Κῦ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l32">
        <Coords points="78,1822 1154,1830 1153,1884 77,1876"/>
        <TextEquiv>
          <Unicode>ρον πᾶσαι πλὴν Μιλήτου· ἐν Μιλήτῳ δὲ Τισσαφέρνης</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l33">
        <Coords points="77,1878 1153,1886 1153,1940 77,1932"/>
        <TextEquiv>
          <Unicode>προαισθόμενος τὰ αὐτὰ ταῦτα βουλευομένους ἀποστῆναι</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l34">
        <Coords points="77,1934 1153,1942 1152,1996 76,1988"/>
        <TextEquiv>
          <Unicode>πρὸς Κῦρον, τοὺς μὲν αὐτῶν ἀπέκτεινε τοὺς δ’ ἐξέβαλεν.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l35">
        <Coords points="76,1990 1152,1998 1152,2052 76,2044"/>
        <TextEquiv>
          <Unicode>ὁ δὲ Κῦρος ὑπολαβὼν τοὺς φεύγοντας συλλέξας στρά-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l36">
        <Coords points="76,2046 1152,2054 1152,2108 76,2100"/>
        <TextEquiv>
          <Unicode>τευμα ἐπολιόρκει Μίλητον καὶ κατὰ γῆν καὶ κατὰ θάλατ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l37">
        <Coords points="76,2102 1152,2110 1151,2164 75,2156"/>
        <TextEquiv>
          <Unicode>ταν καὶ ἐπειρᾶτο κατάγειν τοὺς ἐκπεπτωκότας. καὶ αὕτη</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l38">
        <Coords points="75,2158 1151,2166 1151,2220 75,2212"/>
        <TextEquiv>
          <Unicode>αὖ ἄλλη πρόφασις ἦν αὐτῷ τοῦ ἁθροίζειν στράτευμα.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l39">
        <Coords points="75,2214 1151,2222 1150,2276 75,2268"/>
        <TextEquiv>
          <Unicode>πρὸς δὲ βασιλέα πέμπων ἠξίου ἀδελφὸς ὢν αὐτοῦ δοθῆ-</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l40">
        <Coords points="75,2270 1150,2278 1150,2332 74,2324"/>
        <TextEquiv>
          <Unicode>ναι οἷ ταύτας τὰς πόλεις μᾶλλον ἢ Τισσαφέρνην ἄρχειν</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
  </Page>
</PcGts>
