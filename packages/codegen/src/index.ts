export { CodegenError, type CodegenErrorCode } from './codegen-error.js';
export { type DiagramOptions, mermaidDiagram } from './diagram/mermaid-diagram.js';
export { type GeneratedFile, type GenerateOptions, generateTypeScript } from './typescript/generate-typescript.js';
