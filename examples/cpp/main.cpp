#include <iostream>
#include <iterator>
#include <sopmv/sopmv.hpp>

int main() {
  const std::string file(std::istreambuf_iterator<char>(std::cin), {});
  const sopmv::Model model = sopmv::Model::read(file).withMandatory({1, 12});
  const sopmv::Solution solution = model.solve();
  std::cout << solution.status << ' ' << model.check(solution.nodes).profit << '\n';
}
