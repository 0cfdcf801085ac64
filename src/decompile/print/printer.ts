import type { MoveModule } from '../../sui/bytecode/module';
import type { Spend } from '../budget';
import type { Shapes } from '../operands';
import type { Variable } from '../syntax';
import type { Constants } from './constants';
import type { Imports } from './imports';

/** What all the functions of one module are printed with. */
export interface ModulePrinter {
  module: MoveModule;
  shapes: Shapes;
  imports: Imports;
  constants: Constants;
  spend: Spend;
}

export interface Printer extends ModulePrinter {
  nameOf(variable: Variable): string;
}
