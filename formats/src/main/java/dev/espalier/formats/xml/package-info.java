/**
 * Reads GraphML, PhyloXML and generic XML.
 *
 * <p>Start with {@link XmlReader}, which has the simplest handler of elements.
 */
package dev.espalier.formats.xml;
