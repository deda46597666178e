<r xmlns="urn:s" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <any>text</any><any xsi:type="xs:int">4</any><any xsi:type="D"><m>1</m></any><any xsi:type="small">1</any><any a="1"><z xmlns=""/>t</any>
  <cl at="1"><x>2</x></cl>
  <open xmlns:o="urn:o" o:a="1" b="2"><o:e><![CDATA[x]]><!-- c --></o:e><num>3</num><plain xmlns=""/><h1/></open>
  <h2 xsi:nil="true"/><h2/><sh2>x</sh2>
</r>
