// A .vsix is a zip with the extension in a folder, and two lists beside it. vsce, the usual packer, needs Node 22.
import { extname } from 'node:path';
import { strToU8, zipSync } from 'fflate';

const TYPES = {
  '.cjs': 'application/javascript',
  '.css': 'text/css',
  '.js': 'application/javascript',
  '.json': 'application/json',
  '.md': 'text/markdown',
  '.txt': 'text/plain',
  '.vsixmanifest': 'text/xml',
};
const ASSETS = {
  'Microsoft.VisualStudio.Code.Manifest': 'package.json',
  'Microsoft.VisualStudio.Services.Content.Details': 'README.md',
  'Microsoft.VisualStudio.Services.Content.License': 'LICENSE.txt',
};

const escaped = (text) => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
const xml = (root) => strToU8(`<?xml version="1.0" encoding="utf-8"?>\n${root}\n`);

/** The bytes of the .vsix for a package.json and some files, given by their paths. */
export function vsixOf(manifest, files) {
  const published = JSON.stringify({ ...manifest, scripts: undefined, devDependencies: undefined }, null, 2);
  const own = Object.entries({ ...files, 'package.json': strToU8(published) });
  const entries = {
    'extension.vsixmanifest': xml(descriptionOf(manifest)),
    ...Object.fromEntries(own.map(([path, bytes]) => [`extension/${path}`, bytes])),
  };
  const types = [...new Set(Object.keys(entries).map(extname))].map(
    (extension) =>
      `<Default Extension="${extension}" ContentType="${TYPES[extension] ?? 'application/octet-stream'}"/>`,
  );
  const list = `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${types.join('')}</Types>`;
  return zipSync({ '[Content_Types].xml': xml(list), ...entries });
}

function descriptionOf({ name, version, publisher, displayName, description, categories, engines, extensionKind }) {
  const assets = Object.entries(ASSETS).map(
    ([type, path]) => `<Asset Type="${type}" Path="extension/${path}" Addressable="true"/>`,
  );
  return `<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${publisher}"/>
    <DisplayName>${escaped(displayName)}</DisplayName>
    <Description xml:space="preserve">${escaped(description)}</Description>
    <Categories>${escaped(categories.join())}</Categories>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${escaped(engines.vscode)}"/>
      <Property Id="Microsoft.VisualStudio.Code.ExtensionKind" Value="${extensionKind.join()}"/>
    </Properties>
    <License>extension/LICENSE.txt</License>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>${assets.join('')}</Assets>
</PackageManifest>`;
}
