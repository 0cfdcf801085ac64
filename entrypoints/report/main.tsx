import { mount } from '../../src/ui/kit/mount';
import { FullPage } from '../../src/ui/full-page/full-page';

mount(<FullPage />);
