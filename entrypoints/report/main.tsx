import { FullPage } from '../../src/ui/full-page/full-page';
import { mount } from '../../src/ui/kit/mount';

mount(<FullPage />);
