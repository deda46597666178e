<r xmlns="urn:s" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <i>1</i><i xsi:nil="true"/><i> 2 </i>
  <u>1</u><u>red</u><u>2020-01-01</u>
  <cols> red
 red </cols><cols/>
  <p c="x"> 1e3 </p>
  <ft>4</ft>
  <q>xs:int</q>
  <bin>QUJD
REVG</bin><dt>2020-01-01T24:00:00Z</dt>
  <c2>1</c2>
</r>
