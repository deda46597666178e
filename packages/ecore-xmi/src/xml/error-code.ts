/** Why a text is not usable as XML, whatever model it is meant to hold. */
export type XMLErrorCode = 'malformedXML' | 'encoding' | 'limitExceeded';
