import { mount } from '../../src/ui/kit/mount';
import { OptionsPage } from '../../src/ui/options/options-page';

mount(<OptionsPage />);
