import { existsSync, readFileSync, rmSync } from 'node:fs';
import { describeInBrowser } from '@emfkit/browser/jest';
import { expect, test } from '@jest/globals';
import { metamodel, SHOP, shop, TEA, XSI } from '../workspace.js';
import { drive, eventually, openEditor, starter } from './driver.js';

const LIBRARY = starter();
const ORDER = shop('<items name="Order" like="a.xmi#//@items.0"/>');
const VALID = {
  status: 0,
  out: expect.not.stringMatching(/error:|warning:/),
  err: expect.not.stringMatching(/error:|warning:/),
};

describeInBrowser('emfkit edit on a folder', (open) => {
  test('goes by keyboard from an empty folder to a renamed class and a saved, valid project', async () => {
    const { page, press, enter, choose, name, property, set, goTo, rename, save, look, dialog, row, read, emfkit } =
      await openEditor(open, {});
    await look('empty');
    await press('Enter');
    await dialog('New metamodel').waitFor();
    await look('new-file');
    await enter('New metamodel', 'model/zoo');
    for (const each of ['Zoo', 'Animal']) {
      await goTo('zoo');
      await choose('Control+Enter', 'EC');
      await name(each);
    }
    const typeIs = async (type: string) => {
      await property(/^EType:/);
      await press('Enter');
      await enter('Choose EType', type);
    };
    await choose('Control+Enter', 'EAt');
    await name('name');
    await typeIs('String');
    await goTo('Zoo', 'Zoo EClass');
    await choose('Control+Enter', 'ER');
    await name('animals');
    await typeIs('Animal');
    await set('Upper Bound', '*');
    await property('Containment');
    await press('Space', 'Escape', 'Alt+Shift+N');
    await dialog(/^New model:/)
      .getByText('Animal', { exact: true })
      .waitFor();
    await look('new-model');
    await enter(/^New model:/, 'Zoo');
    await enter('New model of Zoo', 'city');
    await row('city.xmi').waitFor();
    await choose('Control+Enter', 'An');
    await name('Elephant');
    await save();
    expect(read('city.xmi')).toMatch(/<zoo:Zoo [^>]*>\s*<animals name="Elephant"\/>/);

    await rename('Zoo', 'Park');
    await rename('animals', 'residents');
    await save();
    expect(read('city.xmi')).toMatch(/<zoo:Park [^>]*>\s*<residents name="Elephant"\/>/);
    expect(read('model/zoo.ecore')).toMatch(
      /name="residents" upperBound="-1"\s+eType="#\/\/Animal"\s+containment="true"/,
    );
    await page.getByText('The model has no problems.').waitFor();
    expect(emfkit('validate .')).toEqual(VALID);
  }, 120_000);

  test('changes models that are not open with their metamodel, and asks before it drops their data', async () => {
    const many = Object.fromEntries(
      ['b', 'c', 'd'].map((each) => [`old/${each}.xmi`, shop(`<items name='${each}'   since="2020-01-01"/>`)]),
    );
    const { page, press, enter, answer, dialog, row, save, look, read, emfkit } = await openEditor(open, {
      'shop.ecore': SHOP,
      'a.xmi': TEA,
      ...many,
    });
    await page.getByText('Not checked: 5 files that are not open.').waitFor();
    await press('Control+o');
    await enter('Open a file', 'shop');
    await row('Item').dblclick();
    for (const choice of ['Cancel', 'Drop the data']) {
      await row('since').click();
      await press('Delete');
      await dialog('This change would drop data')
        .getByText(/Item.since is no longer saved, and has values in 3 objects/)
        .waitFor();
      if (choice === 'Drop the data') await look('loss');
      await answer(choice);
    }
    await row('since').waitFor({ state: 'detached' });
    await save();
    expect([read('old/b.xmi'), read('a.xmi')]).toEqual([shop(`<items name='b'/>`), TEA]);
    expect(emfkit('validate .')).toEqual(VALID);
  });

  test('changes nothing while it asks, and cancelling keeps the history, the selection and the saved state', async () => {
    const { page, press, goTo, rename, property, answer, dialog, row, mark, save, read } = await openEditor(
      open,
      LIBRARY,
    );
    const question = dialog('This change would drop data');
    const history = () =>
      Promise.all(['Undo', 'Redo'].map((each) => page.getByRole('button', { name: each }).ariaSnapshot()));
    await rename('Emma', 'Emma II');
    await press('Control+z');
    await row('Emma').waitFor();
    await goTo('Writer', 'Writer EClass');
    await press('ArrowRight');
    const view = () => page.getByRole('tree', { name: 'Model' }).innerText();
    await eventually(async () => (await view()).match(/books/g)?.length, 1);
    const before = [await history(), await view(), false];
    await press('Delete');
    await question.getByText(/the class Writer was removed, and has 2 objects/).waitFor();
    expect([await view(), await page.title()]).toEqual([before[1], expect.not.stringContaining('●')]);
    await answer('Cancel');
    await page.getByText('Nothing was changed.').waitFor();
    expect([await history(), await view(), await mark.isVisible()]).toEqual(before);
    await page.getByRole('treeitem', { name: /^Writer/, selected: true }).waitFor();

    await goTo('pages');
    await property('Default Value Literal');
    await page.keyboard.type('1');
    await press('Enter');
    await mark.waitFor();
    await press('Escape', 'Control+z');
    await goTo('genre', 'genre EAttribute');
    await property('Transient');
    await press('Space');
    await question.waitFor();
    await press('Escape');
    await eventually(() => page.getByLabel('Transient', { exact: true }).isChecked(), false);
    await press('Escape', 'Delete');
    await answer('Drop the data');
    await row('genre').waitFor({ state: 'detached' });
    // A redo does not ask again, and the same edit after an undo does.
    await press('Control+z');
    await row('genre').waitFor();
    await press('Control+y');
    await row('genre').waitFor({ state: 'detached' });
    await press('Control+z');
    await row('genre').click();
    await press('Delete');
    await answer('Drop the data');
    await save();
    expect(read('city.xmi')).toBe(LIBRARY['city.xmi'].replace(' genre="ScienceFiction"', ''));
  });

  test('drops the objects of a deleted class in one step with it, and adds a root', async () => {
    const { press, enter, goTo, answer, row, save, read } = await openEditor(open, LIBRARY);
    await goTo('Writer', 'Writer EClass');
    await press('Delete');
    await answer('Drop the data');
    await row('Jane Austen').waitFor({ state: 'detached' });
    await press('Escape', 'Control+z');
    await row('Jane Austen').waitFor();
    await row('Writer').waitFor();
    await row('city.xmi').click();
    await press('Control+Enter');
    await enter('New root', 'Writer');
    await press('Escape');
    await save();
    expect(read('city.xmi')).toMatch(/<xmi:XMI[^]*<library:Writer\/>/);
    expect(read('library.ecore')).toBe(LIBRARY['library.ecore']);
  });

  test('moves and deletes files with the references to them, and refers to a file that is not open', async () => {
    const files = {
      'shop.ecore': SHOP,
      'a.xmi': TEA,
      'order.xmi': ORDER,
      'x.xmi': shop(),
      'far/y.xmi': shop('<items name="Green Salt"/>'),
    };
    const { page, press, enter, answer, dialog, file, goTo, property, save, look, read, write, path, emfkit } =
      await openEditor(open, files);
    await file('a.xmi').click();
    await page.getByRole('navigation').getByText('a.xmi').waitFor();
    await press('F2');
    await dialog(/^Rename or move/).waitFor();
    await page.keyboard.type('../out');
    await press('Enter');
    await page.getByText('Give a path within the project').waitFor();
    await enter(/^Rename or move/, 'stock/tea.xmi');
    await page.getByText('Moved a.xmi to stock/tea.xmi.').waitFor();
    expect([read('a.xmi'), read('stock/tea.xmi'), read('order.xmi')]).toEqual([
      null,
      TEA,
      ORDER.replace('a.xmi', 'stock/tea.xmi'),
    ]);

    await goTo('Tea');
    await property(/^Like:/);
    await press('Enter');
    await enter('Choose Like', 'salt');
    await save();
    expect(read('stock/tea.xmi')).toContain('../far/y.xmi#//@items.0');

    await file('shop.ecore').click();
    await page.getByRole('navigation').getByText('shop.ecore').waitFor();
    await press('Delete');
    await dialog('shop.ecore was not deleted')
      .getByText(/could not be read without it/)
      .waitFor();
    await answer('OK');
    await file('stock').click();
    await press('Delete');
    await dialog('Delete stock/?')
      .getByText(/order.xmi: Like of Order → Tea/)
      .waitFor();
    await look('delete-file');
    await answer('Delete');
    await page.getByText('Deleted stock/.').waitFor();
    expect([existsSync(path('stock')), read('order.xmi')]).toEqual([false, shop('<items name="Order"/>')]);
    expect(emfkit('validate .')).toEqual(VALID);

    write('new.xmi', TEA);
    await file('new.xmi').waitFor();
    rmSync(path('x.xmi'));
    await file('x.xmi').waitFor({ state: 'detached' });
  });

  test('has the imports of OCL documents follow moved files, and shows the names that a rename has broken', async () => {
    const rules = (metamodel: string, included: string) =>
      `import '${metamodel}'\ninclude '${included}'\ncontext Book inv HasPages('It is thin.'): isThick\n`;
    const thick = (metamodel: string) => `import '${metamodel}'\ncontext Book def: isThick : Boolean = pages > 300\n`;
    const { page, press, enter, dialog, file, rename, look, read, emfkit } = await openEditor(open, {
      'emfkit.json': LIBRARY['emfkit.json'],
      'library.ecore': LIBRARY['library.ecore'],
      'rules.ocl': rules('library.ecore', 'data/thick.ocl'),
      'data/city.xmi': LIBRARY['city.xmi'],
      'data/thick.ocl': thick('../library.ecore'),
    });
    const problem = (text: string | RegExp) => page.getByRole('tabpanel').getByText(text);
    await file('library.ecore').click();
    await page.getByRole('navigation').getByText('library.ecore').waitFor();
    await press('F2');
    await dialog(/^Rename or move/).waitFor();
    await look('move-file');
    await enter(/^Rename or move/, 'books.ecore');
    await page.getByText('Moved library.ecore to books.ecore.').waitFor();
    await file('data').click();
    await press('F2');
    await enter(/^Rename or move/, 'old/data');
    await page.getByText('Moved data/ to old/data.').waitFor();
    expect(['rules.ocl', 'old/data/thick.ocl', 'data/thick.ocl'].map(read)).toEqual([
      rules('books.ecore', 'old/data/thick.ocl'),
      thick('../../books.ecore'),
      null,
    ]);
    expect(emfkit('validate .').out).toMatch(/It is thin/);
    await problem('It is thin.').waitFor();

    await rename('pages', 'length');
    await problem(/thick.ocl:2:\d+: There is no variable, feature or type 'pages' here/).waitFor();
    await press('Control+z');
    await problem('It is thin.').waitFor();
  });

  test('removes and names the references that a file which is not open has to what is deleted', async () => {
    const others = Object.fromEntries(['x', 'y'].map((each) => [`${each}.xmi`, shop()]));
    const { page, press, enter, row, save, read } = await openEditor(open, {
      'shop.ecore': SHOP,
      'a.xmi': TEA,
      'order.xmi': ORDER,
      ...others,
    });
    await press('Control+o');
    await enter('Open a file', 'a.xmi');
    await row('Tea').click();
    await press('Delete');
    await page.getByText('Deleting also removed 1 reference: Like of Order → Tea.').waitFor();
    await save();
    expect(read('order.xmi')).toBe(shop('<items name="Order"/>'));
  });

  test('knows its own objects in a merge, however much of them was edited', async () => {
    const { goTo, set, rename, row, save, read, write } = await openEditor(open, LIBRARY);
    await rename('Jane Austen', 'J. A.');
    await rename('Emma', 'Persuasion');
    await goTo('Persuasion');
    await set('Pages', '249');
    const theirs = LIBRARY['city.xmi'].replace('"474"', '"474" genre="Mystery"').replace('City', 'Town');
    write('city.xmi', theirs);
    await row('Town Library').waitFor();
    await save();
    expect(read('city.xmi')).toBe(
      theirs.replace('Jane Austen', 'J. A.').replace('Emma', 'Persuasion').replace('474', '249'),
    );
  });

  test('shows what a save would change, merges a change on disk, and settles its conflicts', async () => {
    const { page, press, goTo, set, rename, answer, dialog, tabTo, row, mark, save, look, read, write } =
      await openEditor(open, LIBRARY);
    const city = LIBRARY['city.xmi'];
    await goTo('Emma');
    await set('Pages', '480');
    await rename('Library', 'Archive');
    await press('Control+Shift+s');
    const review = dialog('What a save would change');
    await review.getByRole('row', { name: /Emma.*Pages 474 480/ }).waitFor();
    await review.getByRole('row', { name: /Name Library Archive/ }).waitFor();
    await look('review');
    await press('Escape');

    const theirs = city.replace('Mary Shelley', 'M. Shelley').replace('  <writers', '  <!-- People -->\n  <writers');
    write('city.xmi', theirs);
    await row('M. Shelley').waitFor();
    await page.getByText('city.xmi changed on disk. That was merged with your edits.').waitFor();
    write('city.xmi', theirs.replace('474', '490').replace('280', '300'));
    const view = dialog('city.xmi changed on disk');
    await view.getByRole('row', { name: /Frankenstein.*Pages 280 300/ }).waitFor();
    await look('conflict');
    await answer('Later');
    await page.getByText('1 conflict waits for you.').waitFor();
    await press('Control+s');
    await tabTo(view.getByRole('radio', { name: /Mine, 480/ }));
    await press('ArrowRight');
    await view.getByText('All are settled.').waitFor();
    await answer('Done');
    await mark.waitFor({ state: 'hidden' });
    const merged = theirs.replace('474', '490').replace('280', '300').replaceAll('library:Library', 'library:Archive');
    expect(read('city.xmi')).toBe(merged);

    await rename('Emma', 'Emma II');
    write('library.ecore', read('library.ecore')!.replace('"pages"', '"length"'));
    write('city.xmi', merged.replaceAll('pages=', 'length='));
    await page.getByLabel('Length', { exact: true }).waitFor();
    await save();
    expect(read('city.xmi')).toBe(merged.replaceAll('pages=', 'length=').replace('Emma', 'Emma II'));
  }, 120_000);

  test('brings unsaved edits back after a closed tab and a restarted command', async () => {
    const first = await openEditor(open, LIBRARY);
    const { read, write } = first;
    await first.rename('Library', 'Archive');
    await first.press('Alt+Shift+N');
    await first.enter(/^New model:/, 'Writer');
    await first.enter('New model of Writer', 'guest');
    await first.row('guest.xmi').waitFor();
    await first.page.getByText('Edits are kept').waitFor();
    await first.page.close();

    const second = await drive(open, first.url);
    await second.page.getByText('Your unsaved edits of 3 files are back.').waitFor();
    await second.rename('Emma', 'Emma II');
    await second.page.getByText('Edits are kept').waitFor();
    await second.look('draft');
    await second.page.close();
    await first.stop();
    expect([read('guest.xmi'), read('city.xmi')]).toEqual([null, LIBRARY['city.xmi']]);

    write('city.xmi', LIBRARY['city.xmi'].replace('280', '300'));
    const { url } = await first.start();
    const third = await drive(open, url);
    await third.page.getByText('That was merged with your edits.').waitFor();
    await third.save();
    expect(read('city.xmi')).toBe(
      LIBRARY['city.xmi']
        .replace('280', '300')
        .replace('Emma', 'Emma II')
        .replaceAll('library:Library', 'library:Archive'),
    );
    expect(read('guest.xmi')).toContain('<library:Writer');

    await third.rename('Emma II', 'Lost');
    await third.page.getByText('Edits are kept').waitFor();
    await third.choose('F10', 'Disc');
    await Promise.all([third.page.waitForEvent('load'), third.answer('Discard')]);
    await third.row('Emma II').waitFor();
    expect(await third.mark.isVisible()).toBe(false);
  }, 120_000);

  test('saves with seven tabs open, which all follow', async () => {
    const { page, url, rename, save } = await openEditor(open, { 'shop.ecore': SHOP, 'a.xmi': TEA });
    const others = [];
    for (let n = 0; n < 6; n++) await (others[n] = await page.context().newPage()).goto(url.href);
    await others[5].getByRole('tree', { name: 'Model' }).waitFor();
    await page.bringToFront();
    await rename('Tea', 'Coffee');
    await save();
    await others[5].bringToFront();
    await others[5].getByText('Coffee', { exact: true }).waitFor();
  });

  test('draws diagrams that follow edits and the selection, and in which names stay text', async () => {
    const { page, press, goTo, rename, look } = await openEditor(open, LIBRARY);
    const loaded = () => page.workers().length;
    const box = (name: string | RegExp) => page.getByRole('tabpanel').getByRole('button', { name });
    await goTo('Book', 'Book EClass');
    expect(loaded()).toBe(0);
    await press('Control+Shift+d');
    await eventually(() => box(/^Book title/).getAttribute('aria-current'), 'true');
    await look('classes');
    const place = () => page.locator('.diagram-frame > svg > g').getAttribute('transform');
    const places = new Set([await place()]);
    for (const key of ['+', 'ArrowLeft', '0']) places.add(await press(key).then(place));
    expect(places.size).toBe(3);

    await goTo('Emma');
    await box('Writer Jane Austen').waitFor();
    await look('neighbours');
    await rename('Emma', '<b>Emma</b> & co');
    await box('<b>Emma</b> & co').waitFor();
    const [file] = await Promise.all([page.waitForEvent('download'), box('Save as SVG').click()]);
    const text = readFileSync(await file.path(), 'utf8');
    expect(text).toMatch(
      /^<\?xml.*\n<svg xmlns="http:\/\/www.w3.org\/2000\/svg".*>&lt;b&gt;Emma&lt;\/b&gt; &amp; co<\/text>/,
    );
    await box('Writer Jane Austen').click();
    await page.getByText('The neighbours of Jane Austen.').waitFor();

    await press('Control+Shift+l');
    await page.getByRole('grid', { name: 'Instances of Writer' }).getByText('Mary Shelley').first().waitFor();
    await look('instances');
    await press('Control+e');
    await page.keyboard.type('books->first().');
    await page.getByRole('option', { name: 'title' }).waitFor();
    await look('completion');
  });

  const named =
    '<eStructuralFeatures xsi:type="ecore:EAttribute" name="name" eType="ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//EString"/>';
  const holding = (feature: string, type: string) =>
    `<eStructuralFeatures xsi:type="ecore:EReference" name="${feature}" upperBound="-1" eType="#//${type}" containment="true"/>`;
  const toolOf = (name: string, namespace: string, root: string, feature: string, child: string) =>
    metamodel(
      name,
      `<eClassifiers xsi:type="ecore:EClass" name="${root}">${named}${holding(feature, child)}</eClassifiers><eClassifiers xsi:type="ecore:EClass" name="${child}">${named}</eClassifiers>`,
    ).replace(`http://example.org/${name}`, namespace);

  test.each([
    [
      'Papyrus',
      'shop.uml',
      toolOf('uml', 'http://www.eclipse.org/uml2/5.0.0/UML', 'Model', 'packagedElement', 'Class'),
      `<?xml version="1.0" encoding="UTF-8"?>
<xmi:XMI xmi:version="20131001" xmlns:xmi="http://www.omg.org/spec/XMI/20131001" xmlns:Blocks="http://example.org/profile" xmlns:uml="http://www.eclipse.org/uml2/4.0.0/UML">
  <uml:Model xmi:id="_m" name="Shop">
    <packagedElement xmi:type="uml:Class" xmi:id="_a" name="Till"/>
  </uml:Model>
  <Blocks:Block xmi:id="_b" base_Class="_a"/>
</xmi:XMI>
`,
    ],
    [
      'Capella',
      'shop.capella',
      toolOf(
        'modeller',
        'http://www.polarsys.org/capella/core/modeller/7.0.0',
        'Project',
        'ownedModelRoots',
        'SystemEngineering',
      ),
      `<?xml version="1.0" encoding="UTF-8"?>

<!--Capella_Version_6.0.0-->
<modeller:Project xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"
    ${XSI}
    xmlns:modeller="http://www.polarsys.org/capella/core/modeller/6.0.0"
    name="Shop">
  <ownedModelRoots xsi:type="modeller:SystemEngineering"
      name="Till"/>
</modeller:Project>
`,
    ],
  ])('edits a model in the manner of %s with a diff of one line', async (_, name, ecore, text) => {
    const files = { [`work/${name}`]: text, 'plugins/tool/model/tool.ecore': ecore };
    const { rename, save, read } = await openEditor(open, files, 'work --plugins plugins');
    await rename('Till', 'Counter');
    await save();
    expect(read(`work/${name}`)).toBe(text.replace('"Till"', '"Counter"'));
  });
});
