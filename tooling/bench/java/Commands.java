import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;

/** Java's side of src/groups/undo.ts: `Commands KIND METAMODEL MODEL`. */
final class Commands {
  public static void main(String[] args) throws Exception {
    Models models = new Models();
    EClass segment = (EClass) models.register(args[1]).getEClassifier("Segment");
    EClass semaphore = (EClass) segment.getEPackage().getEClassifier("Semaphore");
    Resource model = models.load(args[2]);
    List<EObject> segments = new ArrayList<>();
    model.getAllContents().forEachRemaining(each -> {
      if (each.eClass() == segment) segments.add(each);
    });

    BasicCommandStack stack = new BasicCommandStack();
    EditingDomain domain =
        new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), stack, model.getResourceSet());
    EStructuralFeature length = segment.getEStructuralFeature("length");
    EStructuralFeature semaphores = segment.getEStructuralFeature("semaphores");
    EStructuralFeature elements = segments.get(0).eContainmentFeature();
    Function<EObject, Command> command = switch (args[0]) {
      case "set" -> each -> SetCommand.create(domain, each, length, 5000);
      case "add" -> each -> AddCommand.create(domain, each, semaphores, EcoreUtil.create(semaphore));
      default -> each -> RemoveCommand.create(domain, each.eContainer(), elements, each);
    };
    Measure.time(() -> {
      int undone = 0;
      for (EObject each : segments) stack.execute(command.apply(each));
      for (; stack.canUndo(); undone++) stack.undo();
      return undone;
    });
  }
}
