import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Java's side of src/groups/core.ts: `Core JOB METAMODEL MODEL EDITS`. */
final class Core {
  private static int heard;
  private static int length = 1000;

  public static void main(String[] args) throws Exception {
    Models models = new Models();
    EClass segment = (EClass) models.register(args[1]).getEClassifier("Segment");
    String path = args[2];
    switch (args[0]) {
      case "load" -> Measure.time(() -> regionsOf(rootOf(models.load(path))));
      case "save" -> {
        Resource model = models.load(path);
        Measure.time(() -> {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          model.save(bytes, models.saveOptions);
          return bytes.size();
        });
      }
      case "validate" -> {
        EObject root = rootOf(models.load(path));
        Measure.time(() -> Diagnostician.INSTANCE.validate(root).getChildren().size());
      }
      case "traverse" -> {
        Resource model = models.load(path);
        Measure.time(() -> count(model, segment));
      }
      case "spread" -> {
        EObject root = rootOf(models.load(path));
        Measure.time(() -> {
          List<EObject> objects = new ArrayList<>();
          root.eAllContents().forEachRemaining(objects::add);
          return objects.size();
        });
      }
      case "copy" -> {
        EObject root = rootOf(models.load(path));
        Measure.time(() -> regionsOf(EcoreUtil.copy(root)));
      }
      case "edits" -> edits(models.load(path), segment, Integer.parseInt(args[3]));
      case "heap" -> Measure.heapPerItem(() -> models.load(path), model -> objectsOf(model).size());
      default -> throw new IllegalArgumentException(args[0]);
    }
  }

  private static void edits(Resource model, EClass segment, int edits) throws Exception {
    EObject[] segments = objectsOf(model).stream().filter(each -> each.eClass() == segment).toArray(EObject[]::new);
    EStructuralFeature feature = segment.getEStructuralFeature("length");
    model.eAdapters().add(new EContentAdapter() {
      @Override
      public void notifyChanged(Notification notification) {
        super.notifyChanged(notification);
        heard++;
      }
    });
    Measure.time(() -> {
      heard = 0;
      for (int i = 0; i < edits; i++) segments[i % segments.length].eSet(feature, ++length);
      return heard;
    });
  }

  private static EObject rootOf(Resource model) {
    return model.getContents().get(0);
  }

  private static int regionsOf(EObject root) {
    return ((List<?>) root.eGet(root.eClass().getEStructuralFeature("regions"))).size();
  }

  private static int count(Resource model, EClass eClass) {
    int count = 0;
    for (Iterator<EObject> all = model.getAllContents(); all.hasNext(); ) if (all.next().eClass() == eClass) count++;
    return count;
  }

  private static List<EObject> objectsOf(Resource model) {
    List<EObject> objects = new ArrayList<>();
    model.getAllContents().forEachRemaining(objects::add);
    return objects;
  }
}
