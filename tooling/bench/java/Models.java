import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLParserPoolImpl;

/** Loads and saves with the options that EMF documents for performance. */
final class Models {
  final Map<Object, Object> saveOptions = new HashMap<>();
  private final Map<Object, Object> loadOptions = new HashMap<>();

  Models() {
    loadOptions.put(XMLResource.OPTION_DEFER_ATTACHMENT, true);
    loadOptions.put(XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true);
    loadOptions.put(XMLResource.OPTION_USE_DEPRECATED_METHODS, false);
    loadOptions.put(XMLResource.OPTION_USE_PARSER_POOL, new XMLParserPoolImpl());
    loadOptions.put(XMLResource.OPTION_USE_XML_NAME_TO_FEATURE_MAP, new HashMap<>());
    saveOptions.put(XMLResource.OPTION_CONFIGURATION_CACHE, true);
    saveOptions.put(XMLResource.OPTION_USE_CACHED_LOOKUP_TABLE, new ArrayList<>());
    saveOptions.put(XMLResource.OPTION_LINE_DELIMITER, "\n");
  }

  /** Loads a file into a new resource set. */
  Resource load(String path) throws IOException {
    ResourceSet set = new ResourceSetImpl();
    Map<String, Object> factories = set.getResourceFactoryRegistry().getExtensionToFactoryMap();
    factories.put("ecore", new EcoreResourceFactoryImpl());
    factories.put("xmi", new XMIResourceFactoryImpl());
    Resource resource = set.createResource(URI.createFileURI(path));
    ((ResourceImpl) resource).setIntrinsicIDToEObjectMap(new HashMap<>());
    resource.load(loadOptions);
    return resource;
  }

  /** Loads a metamodel, and makes it known to all later loads. */
  EPackage register(String path) throws IOException {
    EPackage ePackage = (EPackage) load(path).getContents().get(0);
    EPackage.Registry.INSTANCE.put(ePackage.getNsURI(), ePackage);
    return ePackage;
  }
}
