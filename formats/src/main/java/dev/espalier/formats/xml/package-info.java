/**
 * Streams XML without loading entities, and reads GraphML, PhyloXML and generic XML.
 *
 * <p>Start with {@link Xml}, which passes elements to a handler. {@link XmlReader} has the simplest handler here.
 */
package dev.espalier.formats.xml;
