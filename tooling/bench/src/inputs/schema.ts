/** An XML Schema with some complex types, and an enum and a global element for each. 600 give more features than MusicXML has. */
export function schemaWith(types: number): string {
  const definitions = Array.from({ length: types }, (_, n) => {
    const base = n % 10 === 0 ? null : n - (n % 10);
    const content = `<sequence>
        <element name="title-${n}" type="string"><annotation><documentation>The title of part ${n}.</documentation></annotation></element>
        <choice minOccurs="0" maxOccurs="unbounded">
          <element name="piece-${n}" type="plant:part-${(n * 7 + 3) % types}"/>
          <element name="weight-${n}" type="double"/>
        </choice>
      </sequence>
      <attribute name="state-${n}" type="plant:state-${n}"/>`;
    return `
      <element name="part-${n}" type="plant:part-${n}"${base === null ? '' : ` substitutionGroup="plant:part-${base}"`}/>
      <complexType name="part-${n}">
        ${base === null ? content : `<complexContent><extension base="plant:part-${base}">${content}</extension></complexContent>`}
      </complexType>
      <simpleType name="state-${n}"><restriction base="token">
        <enumeration value="new"/><enumeration value="in use"/><enumeration value="worn out"/>
      </restriction></simpleType>`;
  });
  return `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:plant="urn:plant" targetNamespace="urn:plant">${definitions.join('')}
    </schema>\n`;
}
