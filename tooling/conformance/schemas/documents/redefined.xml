<person xmlns="http://example.org/r" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="pupil">
  <name>Ada</name><size>3</size><age>9</age><g1>a</g1><g2>b</g2>
</person>
