# A whole statement for a municipal waste incinerator with one 130 m stack. The project and its places are fictional.
# Each top-level key from `air` on is a chapter: delete those that you do not need.
#
# Where a figure comes from:
#   published    printed in a Japanese assessment
#   back-fitted  not legible there, and chosen to reproduce its results
#   invented     made up for this example
#   synthetic    drawn at random by a script
# Replace every one of them with your own.
#
# Any text can be plain, or {ja: …, en: …} for both editions.
format: 1

project:
  name: {ja: みどり野清掃工場整備事業, en: Midorino Waste-to-Energy Plant}
  proponent: {ja: みどり野市, en: City of Midorino}
  assessed_on: 2026-04-01 # selects the limits in force
  fictional: true # says so on the cover: delete this line for a real project

# Positions are metres east and north of an origin of your choice, here the stack. (invented)
site:
  boundary: [[-170, -90], [110, -90], [110, 60], [40, 130], [-170, 130]]

origin: {latitude: 35.61, longitude: 140.20} # of east_m = 0, north_m = 0 (published)

buildings: # upright prisms (invented)
  - id: plant
    name: {ja: 工場棟, en: Main building}
    outline: [[-110, -35], [-15, -35], [-15, 10], [-50, 10], [-50, 35], [-110, 35]]
    height_m: 38
  - {id: stack, name: {ja: 煙突, en: Stack}, outline: [[-5, -5], [5, -5], [5, 5], [-5, 5]], height_m: 130}
  - id: old
    name: {ja: 既存工場棟, en: Old plant}
    outline: [[-100, -20], [-40, -20], [-40, 20], [-100, 20]]
    height_m: 26
    state: demolished # or existing; planned if left out

receptors: # at 1.5 m unless height_m is given
  - {id: R1, name: {ja: 北側住宅, en: North housing}, east_m: 0, north_m: 1000}
  - {id: R2, name: {ja: 若葉小学校, en: Wakaba School}, east_m: -400, north_m: 1000}
  - {id: R3, name: {ja: 南東側集落, en: South-east village}, east_m: 1500, north_m: -1500}
  - {id: R4, name: {ja: 市民病院, en: City Hospital}, east_m: -1800, north_m: -700}
  - {id: H1, name: {ja: 北西側民家, en: North-west house}, east_m: -150, north_m: 215} # the nearest houses
  - {id: H2, name: {ja: 東側民家, en: East house}, east_m: 200, north_m: 20}

weather:
  joint_frequency: wind.csv # published, for an airport
  anemometer_height_m: 10
  station: {ja: 対象事業実施区域の近傍（想定）, en: Near the site (assumed)}
  period: {ja: 1年間, en: One year}
  source: {ja: 空港に係る既往の環境影響評価書に掲載された出現頻度表, en: A table printed in the assessment of an airport}
  # From hourly data instead:
  #   hourly: [weather/]
  latitude: 35.61 # tells day from night in hourly data
  longitude: 140.20
  stations: # further hourly records; a prediction can take its wind from one by its id
    - id: site
      name: {ja: 対象事業実施区域内, en: On the site}
      hourly: weather_synthetic.csv # synthetic: drawn to follow wind.csv
      anemometer_height_m: 10
      source: {ja: 例示のために作成した合成データ（観測値ではない）, en: "Synthetic data made for this example, not observed"}
  upper_air:
    temperature: upper_air_temperature.csv # published
    wind: upper_air_wind.csv # invented
    station: {ja: 対象事業実施区域内（想定）, en: On the site (assumed)}
    period: {ja: 四季各7日間（想定）, en: Seven days in each season (assumed)}
    method: {ja: GPSゾンデによる観測（想定）, en: GPS radiosonde (assumed)}
    source:
      ja: 気温はごみ焼却施設に係る既往の環境影響評価書の掲載値、風は架空の値
      en: Temperatures from a published assessment of a waste incinerator; winds invented
  abnormal_year:
    direction_counts: abnormal_year_direction.csv # published; the last year is tested
    divisor: n-1 # as that assessment did; the default, n, is the textbook test
    station: {ja: 最寄りの気象観測所（想定）, en: The nearest weather station (assumed)}
    source: {ja: 空港に係る既往の環境影響評価書に掲載された風向別出現回数, en: Counts printed in the assessment of an airport}
    # From hourly data instead:
    #   hourly: [earlier_years.zip]
    #   weather_station: site

traffic: # hourly counts by direction and class
  - id: T1
    name: {ja: 県道みどり野線, en: Midorino Road}
    counts: traffic.csv # the two-way totals are published; the split by direction and the speeds are invented
    period: {ja: 平日の24時間（想定）, en: 24 hours of a weekday (assumed)}
    source:
      ja: 空港に係る既往の環境影響評価書に掲載された一般交通量（方向別の配分及び走行速度は架空）
      en: General traffic printed in the assessment of an airport (the split by direction and the speeds are invented)
    # From the road census instead:
    #   counts: zkntrf13.csv
    #   census: {code: 13000, section: 10}

# A background is a number, or a statistic of air.survey, rounded to the digits that the survey reports.
# Numbers are in the unit of each standard: ppm, but SPM mg/m³, Hg µg/m³ and dioxins pg-TEQ/m³.
background: # annual means
  NO2: 0.008 # published, like SO2 and SPM
  SO2: 0.001
  SPM: 0.025
  NOx: {station: town} # or several, [town, site], for the mean of their means
  Hg: {station: site}
  dioxins: {station: site}
# Published totals less contributions. `NO2: {station: town}` here would take the highest hour of the survey.
background_one_hour: {NO2: 0.010, SO2: 0.003, SPM: 0.018, HCl: 0.0011}
background_source: # of those that are typed
  ja: ごみ焼却施設に係る既往の環境影響評価書の値を参考に設定
  en: Set after the values in a published assessment of a waste incinerator

roads: # cross-sections (invented)
  - id: midorino
    name: {ja: 県道みどり野線, en: Midorino Road}
    bearing_deg: 20 # of its axis. Left and right are as seen looking that way.
    width_m: 7 # of the carriageway
    left_boundary_m: 6 # from the centre of the carriageway
    right_boundary_m: 6
    speed_km_h: 40
    lanes: # `up` and `down` take the traffic that tables call 上り and 下り
      - {id: up, name: {ja: 上り, en: Up}, offset_m: -1.75, width_m: 3.5}
      - {id: down, name: {ja: 下り, en: Down}, offset_m: 1.75, width_m: 3.5}

air:
  survey: # synthetic data
    stations: # hourly values: your own table, or files from そらまめくん or NIES
      - id: town # a full year
        name: {ja: みどり野測定局, en: Midorino station}
        hourly: air/station.csv
        source: &synthetic {ja: 作成例用の合成データ（実測値ではない）, en: "Synthetic data for this example, not measurements"}
        # A spike stays in the statistics until you exclude it, which the report then says:
        #   excluded: [{date: 2024-10-20, hours: [10], pollutants: [NO, NO2, NOx], reason: 校正中の値}]
      - id: site # one week in each season
        name: &site {ja: 対象事業実施区域, en: Project site}
        hourly: air/site.csv
        source: *synthetic
    samples: # hydrogen chloride, mercury, dioxins and dust fall
      - {id: site, name: *site, table: air/samples.csv, source: *synthetic}

  targets: # compared beside the national limits
    - id: city
      name: {ja: 市の環境目標値, en: City target}
      pollutant: NO2
      statistic: daily
      limit: 0.04
      source: {ja: みどり野市環境基本計画（架空）, en: Basic Environment Plan of Midorino (fictional)}

  daily_conversion: # daily value = slope × annual mean + intercept (published)
    NO2:
      slope: 1.5422
      intercept: 0.0109
      source: &regression
        ja: ごみ焼却施設に係る既往の環境影響評価書に掲載された回帰式
        en: Regressions printed in a published assessment of a waste incinerator
    SO2: {slope: 2.7627, intercept: 0.0006, source: *regression}
    SPM: {slope: 1.6287, intercept: 0.0135, source: *regression}

  machines: # exhaust gas from construction machines (all invented); see also examples/landfill and examples/windfarm
    fleet: # the emission follows from the engine
      - {id: backhoe, name: {ja: バックホウ, en: Backhoe}, rated_power_kw: 104, fuel_l_kwh: 0.175, tier: tier2, hours_per_day: 6.5}
      - {id: dozer, name: {ja: ブルドーザ, en: Bulldozer}, rated_power_kw: 100, fuel_l_kwh: 0.175, tier: tier2, hours_per_day: 6.5}
      - {id: piler, name: {ja: 杭打機, en: Pile driver}, rated_power_kw: 147, fuel_l_kwh: 0.085, tier: tier2, hours_per_day: 6}
      - {id: crawler, name: {ja: クローラクレーン, en: Crawler crane}, rated_power_kw: 184, fuel_l_kwh: 0.089, tier: tier2, hours_per_day: 6}
      - {id: rough, name: {ja: ラフテレーンクレーン, en: Mobile crane}, rated_power_kw: 193, fuel_l_kwh: 0.103, tier: tier2, hours_per_day: 6}
      - {id: pump, name: {ja: コンクリートポンプ車, en: Concrete pump}, rated_power_kw: 141, fuel_l_kwh: 0.078, tier: tier1, hours_per_day: 7}
      - {id: roller, name: {ja: タイヤローラ, en: Tyre roller}, rated_power_kw: 71, fuel_l_kwh: 0.100, tier: tier2, hours_per_day: 5.5}
    fleet_source: {ja: 作成例用の架空の値, en: Invented for this example}
    sources:
      - {id: plant, name: {ja: 施工区域, en: Work area}, height_m: 3, area: [[-130, -50], [60, -50], [60, 70], [-130, 70]]}
    schedule: machines.csv
    schedule_counts: machine_days # 延べ台数
    days_per_month: 20
    working_hours: {day: [[8, 12], [13, 17]]}
    no2_conversion: {method: road_manual}
    daily_conversion: {NO2: {road_manual: 2012}, SPM: {road_manual: 2012}}
    map: {half_width_m: 500, points: 101}
    period: {ja: 建設機械の稼働による影響が最大となる時期, en: the time when the machines have their greatest effect}
    measures:
      - id: controlled
        in_prediction: true
        text: {ja: 排出ガス対策型の建設機械を使用する。, en: The machines have emission control.}
        effect: {ja: 大気汚染物質の排出量が減る。, en: Less is emitted.}
      - id: idling
        text: {ja: 建設機械を点検・整備し、待機中はエンジンを停止する。, en: "Machines are serviced, and engines are stopped while they wait."}
        effect: {ja: 不要な排出が抑えられる。, en: Needless emission is avoided.}
    avoidance:
      ja: >-
        本事業では、排出ガス対策型の建設機械を使用し、点検・整備とアイドリングストップを徹底する。東側民家における二酸化窒素の年平均値への寄与率は[[air.machines.phases.works.annual.NO2.H2.share]]である。これらのことから、建設機械の排出ガスによる影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The machines will have emission control, and will be serviced and not left idling. At the east house they add
        [[air.machines.phases.works.annual.NO2.H2.share]] of the annual mean of nitrogen dioxide. Their impact is therefore
        judged to be reduced as far as is practicable for the proponent.
    response: # printed only if a limit is exceeded, as the one-hour guide is at the nearest houses
      ja: >-
        この1時間値は、すべての建設機械が同時に稼働し、弱い風が民家に向かい続け、窒素酸化物の全量が二酸化窒素になるとした場合の値である。工事の最盛期には民家側の敷地境界で二酸化窒素を連続測定し、濃度が指針値に近づいたときは同時に稼働する台数を減らす。
      en: >-
        That one-hour value assumes that every machine runs at once, that a light wind holds towards the house, and that
        all nitrogen oxides are nitrogen dioxide. At the height of the works it will be measured on the boundary, and
        fewer machines will run together whenever it nears the guide value.

  construction_traffic:
    roads:
      - id: midorino # of the list `roads`
        general_traffic: T1 # of the list `traffic`
        project_traffic: {counts: construction_vehicles.csv} # invented
        land_use: suburban # built_up, suburban or open: sets how the wind falls towards the ground
        weather_station: site # a road needs hourly wind
    emission_factors:
      fiscal_year: 2027
      table: vehicle_factors.csv # published
      source: {ja: 空港に係る既往の環境影響評価書に掲載された排出係数, en: Factors printed in the assessment of an airport}
    no2_conversion: {method: road_manual}
    daily_conversion: &roadside # in place of air.daily_conversion
      NO2: {road_manual: 2012}
      SPM: {road_manual: 2012}
    period: {ja: 工事用車両の台数が最大となる時期, en: the time when construction traffic is heaviest}
    measures:
      - id: levelling
        in_prediction: true
        text: {ja: 工程を調整し、大型車の走行を特定の時間帯に集中させない。, en: The work is scheduled so that heavy vehicles are spread over the working day.}
        effect: {ja: 排出の集中が避けられる。, en: Peaks of emission are avoided.}
      - id: driving
        text: {ja: 急発進・急加速を避け、待機中はエンジンを止めるよう運転者に指導する。, en: "Drivers are told to avoid hard acceleration and to stop their engines while they wait."}
        effect: {ja: 1台当たりの排出量が減る。, en: Each vehicle emits less.}
    avoidance:
      ja: >-
        本事業では、工事用車両の走行を平準化するとともに、運転者にエコドライブを徹底させる。これらのことから、工事用車両の走行による影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Construction traffic will be spread over the day, and drivers will be held to economical driving. Its impact is therefore judged to be
        reduced as far as is practicable for the proponent.

  dust: # dust fall from the earthworks and their trucks (positions and numbers invented)
    wind: {station: site} # hourly wind; or a table under seasonal_wind
    working_hours: [[8, 12], [13, 17]]
    days_per_month: 20
    areas: # the ground that each kind of unit (ユニット) works over
      - id: pit
        name: {ja: 工場棟の掘削範囲, en: Excavation for the plant}
        outline: [[-110, -40], [30, -40], [30, 10], [-30, 10], [-30, 70], [-110, 70]]
        work: soil_excavation # or embankment, slope_forming, subgrade_stabilisation, or your own `coefficients`
        units: 2 # or by season: {spring: 2, summer: 1}
    routes: # the middle of the lane; every pass counts as a vehicle
      - id: haul
        name: {ja: 場内の工事用道路, en: Haul road on the site}
        path: [[-40, -40], [-40, -65], [80, -65], [80, -90]]
        surface: steel_plates # or unpaved, watered, paved, paved_tyre_wash
        heavy_vehicles_per_day: 240
      - id: access
        name: {ja: 搬出入路, en: Access road}
        path: [[80, -90], [80, -260]]
        surface: paved_tyre_wash
        heavy_vehicles_per_day: 240
    receptors: [H1, H2] # left out, all of the project's are taken
    points:
      - {id: D1, name: {ja: 北側敷地境界, en: North boundary}, east_m: -70, north_m: 130}
      - {id: D2, name: {ja: 東側敷地境界, en: East boundary}, east_m: 110, north_m: -30}
      - {id: D3, name: {ja: 南側敷地境界, en: South boundary}, east_m: 0, north_m: -90}
      - {id: D4, name: {ja: 搬出入路の道路端, en: Edge of the access road}, east_m: 86, north_m: -190}
    period: {ja: 掘削工事が最盛期となる時期, en: the height of the excavation}
    measures:
      - id: plates
        in_prediction: true
        text:
          ja: 場内の工事用道路に鉄板を敷き、出口にタイヤ洗浄装置を設ける。
          en: The haul road is laid with steel plates, and tyres are washed at the exit.
        effect: {ja: 車両が巻き上げる土砂が減る。, en: Vehicles raise less soil.}
      - id: watering
        text:
          ja: 工事区域を仮囲いで囲み、乾燥時及び強風時には掘削面に散水する。
          en: The works are fenced, and the excavation is watered in dry or windy weather.
        effect: {ja: 粉じんの発生と区域外への飛散が抑えられる。, en: "Less dust rises, and less leaves the site."}
    avoidance:
      ja: 敷鉄板、タイヤの洗浄、仮囲い及び散水により粉じんの発生と飛散を抑える。これらのことから、粉じん等による影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Steel plates, tyre washing, fencing and watering hold the dust down. Its impact is therefore judged to be reduced
        as far as is practicable for the proponent.

  stacks:
    - id: main
      east_m: 0
      north_m: 0
      height_m: 130 # published, like the oxygen, temperature and speed
      flues: 3 # back-fitted, like the flows and concentrations. Flows are for one flue.
      wet_gas_m3n_h: 42000
      dry_gas_m3n_h: 34100
      oxygen_percent: 8.7
      gas_temperature_c: 175
      exit_speed_m_s: 26
      # At 12 % oxygen. Gases in ppm, SPM in g/m³N, Hg in µg/m³N, dioxins in ng-TEQ/m³N.
      concentrations: {NOx: 30, SO2: 10, SPM: 0.01, HCl: 10, Hg: 30, dioxins: 0.1}

  stack_gas:
    interpolate_sectors: true # smooth between the 16 directions, in tables and maps alike
    no2_conversion:
      method: exponential # or all, power_law, road_manual
      ozone_ppm: # published, for a wind farm
        wind: {day_unstable: 0.028, day_neutral: 0.023, night_neutral: 0.013, night_stable: 0.010}
        calm: {day_unstable: 0.015, day_neutral: 0.013, night_neutral: 0.008, night_stable: 0.007}
      source: {ja: 風力発電所に係る既往の環境影響評価書の設定値, en: Values used in a published assessment of a wind farm}
    fumigation: # back-fitted, and so of no use for another stack: take yours from the NOx manual
      sigma_y: {gamma: 1.82, alpha: 0.498}
      sigma_z: {gamma: 7.02, alpha: 0.186}
      eddy_conductivity_j_m_k_s: 26500
      source: {ja: 既往の予測結果に合うよう逆算した作成例用の値, en: "back-fitted to a published prediction, for this example only"}

    # What only the author can say. Whatever you leave out is marked 【要記入】 in the report.
    period: {ja: 施設の稼働が定常状態となる時期, en: the time when the plant is in steady operation}
    measures:
      - id: gas-cleaning
        in_prediction: true
        text:
          ja: ろ過式集じん器、乾式の酸性ガス除去装置及び触媒脱硝装置を設け、排出濃度を予測条件の値以下に管理する。
          en: Bag filters, dry removal of acid gases and catalytic denitrification keep the gas within the concentrations predicted.
        effect: {ja: 大気汚染物質の排出量が減る。, en: Less is emitted.}
      - id: tall-stack
        in_prediction: true
        text:
          ja: 煙突を周辺の建物より十分に高くし、排ガスの温度と吐出速度を確保する。
          en: The stack stands well above the buildings around it, and the gas leaves it hot and fast.
        effect: {ja: 排ガスが地表に達するまでの希釈が進む。, en: The gas is diluted further before it reaches the ground.}
      - id: combustion
        text:
          ja: ごみをピット内で十分に混合して質を均一にし、炉内の温度と滞留時間を保って安定した燃焼を続ける。
          en: Waste is mixed well in the bunker, and the furnace is held at a steady temperature and residence time.
        effect: {ja: ダイオキシン類の生成が抑えられる。, en: Fewer dioxins form.}
      - id: monitoring
        text:
          ja: 排ガスの濃度を連続測定して結果を公表し、管理値を超えるおそれがあるときは炉を停止して点検する。
          en: The gas is measured continuously and the results published. A furnace that nears its control values is stopped and inspected.
        effect: {ja: 異常を早期に発見し、排出の増加を防ぐ。, en: Faults are found before emissions rise.}
    avoidance: # [[id]] prints that result, so the text cannot go stale
      ja: >-
        本事業では、排ガス処理設備の設置、燃焼管理及び排ガスの連続監視を行う。最大着地濃度地点の年平均値に占める本事業の寄与率は、二酸化窒素で[[air.stack.annual.NO2.max.share]]、水銀で[[air.stack.annual.Hg.max.share]]である。これらのことから、煙突排ガスによる影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The plant will clean its gas, control its combustion and monitor its emissions. At the point of maximum it adds
        [[air.stack.annual.NO2.max.share]] of the annual mean of nitrogen dioxide and
        [[air.stack.annual.Hg.max.share]] of that of mercury. The impact of stack gas is therefore
        judged to be reduced as far as is practicable for the proponent.

  operation_traffic:
    vehicles: {ja: 廃棄物運搬車両等, en: waste trucks and staff cars}
    roads:
      - id: midorino # of the list `roads`
        general_traffic: T1 # of the list `traffic`
        project_traffic: {counts: waste_trucks.csv} # invented
        land_use: suburban # built_up, suburban or open: sets how the wind falls towards the ground
        weather_station: site # a road needs hourly wind
    emission_factors: {fiscal_year: 2030} # the shipped curves
    no2_conversion: {method: road_manual}
    daily_conversion: *roadside
    period: {ja: 施設の稼働が定常状態となる時期, en: the time when the plant is in steady operation}
    measures:
      - id: fleet
        text: {ja: 収集車は、更新の際に低公害車へ切り替える。, en: Collection trucks are replaced by low-emission ones as they wear out.}
        effect: {ja: 1台当たりの排出量が減る。, en: Each vehicle emits less.}
      - id: queue
        text: {ja: 敷地内に待機場所を設け、搬入車両を公道で待機させない。, en: "Trucks wait inside the site, never on the public road."}
        effect: {ja: 沿道での停車中の排出がなくなる。, en: No truck idles by the roadside.}
    avoidance:
      ja: >-
        本事業では、低公害車への切替えを進め、公道での待機をなくす。これらのことから、廃棄物運搬車両等の走行による影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The fleet will turn to low-emission trucks, and none will wait on the road. The impact of this traffic is
        therefore judged to be reduced as far as is practicable for the proponent.

noise:
  survey: # synthetic levels at invented points
    method:
      ja: 測定は、JIS Z 8731「環境騒音の表示・測定方法」に準拠し、積分形騒音計により24時間連続して行ったものと想定した。
      en: The levels are taken to have been measured for 24 hours on end with an integrating meter, following JIS Z 8731.
    points:
      - id: N1
        name: {ja: 県道みどり野線沿道, en: Midorino roadside}
        east_m: 260
        north_m: 120
        levels: noise/survey_roadside.csv # one row for each hour
        area: &trunk_road {type: B, facing: trunk_road, request_zone: b} # a prefectural road is a trunk road
        period: &noise_day {ja: 平日の24時間（想定）, en: 24 hours of a weekday (assumed)}
        source: &noise_source {ja: 合成データ, en: Synthetic data}
      - id: N2
        name: {ja: 敷地北側, en: North of the site}
        east_m: -60
        north_m: 140
        levels: noise/survey_site.csv
        area: {type: B}
        period: *noise_day
        source: *noise_source

  construction: # every figure is invented
    stages: # the machines that run together; power_level_db + l5_correction_db gives LA5
      - id: earthworks
        name: {ja: 杭・掘削工事, en: Piling and excavation}
        sources:
          - {id: piler, name: {ja: 杭打機, en: Pile driver}, east_m: -90, north_m: -25, height_m: 1.5, power_level_db: 106, l5_correction_db: 5, count: 2, hours_per_day: 6}
          - {id: backhoe, name: {ja: バックホウ（北側）, en: Backhoe (north)}, east_m: -70, north_m: 55, height_m: 1.5, power_level_db: 103, l5_correction_db: 5, count: 2, hours_per_day: 6.5}
          - {id: backhoe2, name: {ja: バックホウ（南側）, en: Backhoe (south)}, east_m: 10, north_m: -30, height_m: 1.5, power_level_db: 103, l5_correction_db: 5, count: 2, hours_per_day: 6.5}
          - {id: dozer, name: {ja: ブルドーザ, en: Bulldozer}, east_m: 30, north_m: 40, height_m: 1.5, power_level_db: 105, l5_correction_db: 5, hours_per_day: 6.5}
      - id: frame
        name: {ja: 躯体工事, en: Structural work}
        sources:
          - {id: crawler, name: {ja: クローラクレーン, en: Crawler crane}, east_m: -60, north_m: -48, height_m: 2, power_level_db: 101, l5_correction_db: 5, count: 2, hours_per_day: 6}
          - {id: rough, name: {ja: ラフテレーンクレーン, en: Mobile crane}, east_m: -25, north_m: 30, height_m: 2, power_level_db: 101, l5_correction_db: 5, count: 2, hours_per_day: 6}
          - {id: pump, name: {ja: コンクリートポンプ車, en: Concrete pump}, east_m: -125, north_m: 10, height_m: 1.5, power_level_db: 105, l5_correction_db: 5, hours_per_day: 7}
    levels_source: &noise-invented {ja: 作成例用の架空の値, en: Invented for this example}
    hoardings: # on the boundary; a path that ends where it began runs all round
      - id: fence
        name: {ja: 鋼板製の仮囲い, en: a steel hoarding}
        path: [[-170, -90], [110, -90], [110, 60], [40, 130], [-170, 130], [-170, -90]]
        height_m: 3
        transmission_loss_db: 20
    boundary_points: &noise-boundary # beside the maximum, which is always sought
      - {id: north, name: {ja: 北側敷地境界, en: North boundary}, east_m: -70, north_m: 130}
      - {id: east, name: {ja: 東側敷地境界, en: East boundary}, east_m: 110, north_m: -30}
    receptors: # or `{id: R1}` for one of the project's
      - {id: H1, name: &noise-h1 {ja: 北西側民家, en: North-west house}, east_m: -150, north_m: 215, area: {type: C}, present_db: {day: 48}}
      - {id: H2, name: &noise-h2 {ja: 東側民家, en: East house}, east_m: 200, north_m: 20, area: {type: C}, present_db: {day: 50}}
    present_source: *noise-invented
    period: {ja: 建設機械の稼働が多くなる杭・掘削工事及び躯体工事の最盛期, en: the height of the piling and excavation and of the structural work}
    measures:
      - id: hoarding
        in_prediction: true
        text: {ja: 敷地境界に鋼板製の仮囲いを設ける。, en: A steel hoarding is put up on the site boundary.}
        effect: {ja: 周辺へ伝わる騒音が減る。, en: Less noise leaves the site.}
      - id: idling
        text: {ja: 建設機械を点検・整備し、空ぶかしや待機中の運転をしない。, en: "Machines are serviced, and are neither raced nor left idling."}
        effect: {ja: 不要な騒音の発生が抑えられる。, en: Needless noise is avoided.}
    avoidance:
      ja: 本事業では、仮囲いを設けるとともに、建設機械の整備と適正な運転を徹底する。これらのことから、建設機械の稼働に伴う騒音の影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The site will be fenced, and the machines serviced and run with care. The impact of their noise is therefore
        judged to be reduced as far as is practicable for the proponent.

  construction_traffic:
    roads:
      - id: midorino # of the list `roads`
        general_traffic: T1 # of the list `traffic`
        project_traffic: {counts: construction_vehicles.csv} # invented
        flow: non_steady # a road with signals
        area: *trunk_road
        measured: {point: N1, side: left} # the calculated rise is added to this level
    period: {ja: 工事用車両の台数が最大となる時期, en: the time when construction traffic is heaviest}
    measures:
      - id: daytime
        in_prediction: true
        text: {ja: 工事用車両は、22時から6時までは走行させない。, en: No construction vehicle runs between 22:00 and 6:00.}
        effect: {ja: 夜間の騒音は増加しない。, en: The nights are no noisier.}
      - id: driving
        text: {ja: 規制速度を守り、急加速や空ぶかしをしないよう運転者に指導する。, en: Drivers are told to keep to the speed limit and not to race their engines.}
        effect: {ja: 1台当たりの騒音が小さくなる。, en: Each vehicle is quieter.}
    avoidance:
      ja: 本事業では、工事用車両の走行を昼間に限り、運転者に静かな運転を徹底させる。これらのことから、工事用車両の走行による騒音の影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: Construction traffic will keep to the daytime, and drivers will be held to quiet driving. Its noise is therefore judged to be reduced as far as is practicable for the proponent.

  plant: # every figure is invented
    frequencies_hz: [125, 250, 500, 1000, 2000] # each list below follows these; levels are A-weighted
    rooms:
      - id: turbine
        name: {ja: タービン室, en: Turbine hall}
        inner_area_m2: 2500
        absorption: [0.15, 0.3, 0.45, 0.5, 0.5]
        equipment:
          - {id: turbine, name: {ja: 蒸気タービン, en: Steam turbine}, power_level_db: [92, 99, 104, 106, 104]}
          - {id: pump, name: {ja: 給水ポンプ, en: Feed pump}, power_level_db: [80, 88, 94, 97, 95], count: 3}
        surfaces: # a wall by its ends, or a roof by its corners
          - id: south
            name: {ja: 南壁, en: South wall}
            wall: [[-50, -35], [-15, -35]]
            top_m: 12
            transmission_loss_db: [35, 42, 49, 55, 60]
            openings:
              - {id: door, name: {ja: 防音扉, en: an acoustic door}, area_m2: 12, transmission_loss_db: [20, 25, 30, 33, 35]}
      - id: shredder
        name: {ja: 破砕機室, en: Shredder room}
        runs: [day] # of morning, day, evening and night; all if left out
        inner_area_m2: 1900
        absorption: 0.3 # one figure stands for all bands
        equipment:
          - {id: shredder, name: {ja: 破砕機, en: Shredder}, power_level_db: [100, 106, 111, 112, 109]}
        surfaces:
          - {id: west, name: {ja: 西壁, en: West wall}, wall: [[-110, 10], [-110, 35]], top_m: 10, transmission_loss_db: &noise-panel [28, 31, 34, 41, 47]}
          - {id: north, name: {ja: 北壁, en: North wall}, wall: [[-110, 35], [-85, 35]], top_m: 10, transmission_loss_db: *noise-panel}
    outdoor_sources:
      - {id: condenser, name: {ja: 蒸気復水器, en: Steam condenser}, east_m: -30, north_m: 25, height_m: 6, power_level_db: [81, 85, 87, 86, 82], count: 2}
      - {id: cooler, name: {ja: 冷却塔, en: Cooling tower}, east_m: -75, north_m: 0, height_m: 40, power_level_db: [78, 82, 85, 85, 81]}
    barriers: # the project's buildings screen as well; carry a barrier on along a wall that it meets, or its end leaks
      - {id: screen, name: {ja: 復水器の防音壁, en: the condenser screen}, path: [[-50, 10], [-50, 35], [-15, 35], [-15, 10], [-50, 10]], height_m: 9, transmission_loss_db: 25}
    levels_source: *noise-invented
    limits: # the prefecture or the city sets them within a national range, against which they are checked
      zone: 3
      morning: {hours: [6, 8], limit_db: 60}
      day: {hours: [8, 19], limit_db: 65}
      evening: {hours: [19, 22], limit_db: 60}
      night: {hours: [22, 6], limit_db: 50}
      source: {ja: みどり野市告示（架空）, en: Notice of the City of Midorino (fictional)}
    boundary_points: *noise-boundary
    receptors:
      - {id: H1, name: *noise-h1, east_m: -150, north_m: 215, area: {type: C}, present_db: {day: 48, night: 41}}
      - {id: H2, name: *noise-h2, east_m: 200, north_m: 20, area: {type: C}, present_db: {day: 50, night: 43}}
    present_source: *noise-invented
    period: {ja: 施設の稼働が定常状態となる時期, en: the time when the plant is in steady operation}
    measures:
      - id: indoors
        in_prediction: true
        text: {ja: 騒音の大きい機器は吸音処理をした室内に置き、蒸気復水器は防音壁で囲む。, en: "Loud equipment stands in lined rooms, and the condenser behind a barrier."}
        effect: {ja: 屋外へ伝わる騒音が減る。, en: Less noise reaches the open air.}
      - id: upkeep
        text: {ja: 機器を定期的に点検・整備する。, en: The equipment is inspected and serviced regularly.}
        effect: {ja: 異音の発生が防がれる。, en: Faults that add noise are prevented.}
    avoidance:
      ja: 本事業では、機器の屋内配置、吸音処理及び防音壁の設置を行う。これらのことから、施設の稼働に伴う騒音の影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Loud equipment will be housed in lined rooms or screened. The impact of the plant's noise is therefore judged to
        be reduced as far as is practicable for the proponent.

  operation_traffic:
    vehicles: {ja: 廃棄物運搬車両等, en: waste trucks and staff cars}
    roads:
      - id: midorino
        general_traffic: T1
        project_traffic: {counts: waste_trucks.csv} # invented
        flow: non_steady
        area: *trunk_road
        measured: {point: N1, side: left}
        places: # invented
          - id: behind
            name: {ja: 背後地の住宅, en: Houses behind}
            side: right
            from_boundary_m: 25
            area: {type: B, facing: two_or_more_lanes}
        # barriers: [{id: wall, offset_m: 5.8, height_m: 2, planned: true}]
    period: {ja: 施設の稼働が定常状態となる時期, en: the time when the plant is in steady operation}
    measures:
      - id: daytime
        in_prediction: true
        text: {ja: 廃棄物の搬入は、昼間に限る。, en: Waste is delivered by day only.}
        effect: {ja: 夜間の騒音は増加しない。, en: The nights are no noisier.}
      - id: upkeep
        text: {ja: 収集車の点検・整備を徹底する。, en: Collection trucks are kept in good repair.}
        effect: {ja: 整備不良による騒音を防ぐ。, en: No noise comes of neglect.}
    avoidance:
      ja: 本事業では、搬入を昼間に限り、収集車の整備を徹底する。これらのことから、廃棄物運搬車両等の走行による騒音の影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: Deliveries will keep to the daytime, and the trucks will be well maintained. The noise of this traffic is therefore judged to be reduced as far as is practicable for the proponent.

vibration:
  daytime: {from_hour: 8, to_hour: 19} # under the request limits; the prefecture sets it (invented)
  survey: # synthetic levels at invented points
    method:
      ja: 測定は、JIS Z 8735「振動レベル測定方法」に準拠し、地表面の鉛直方向について24時間連続して行ったものと想定した。
      en: The vertical vibration of the ground is taken to have been measured for 24 hours on end, following JIS Z 8735.
    points:
      - id: V1
        name: {ja: 県道みどり野線沿道, en: Midorino roadside}
        east_m: 260
        north_m: 120
        levels: vibration/survey_roadside.csv # one row for each hour; <30 and 30未満 are understood
        area: {request_zone: 1}
        dominant_frequencies_hz: [16, 20, 16, 16, 20, 12.5, 16, 20, 16, 16] # one for each pass of a heavy vehicle
        period: &vibration_day {ja: 平日の24時間（想定）, en: 24 hours of a weekday (assumed)}
        source: &vibration_source {ja: 合成データ, en: Synthetic data}
      - id: V2 # with no zone, it is compared with the perception threshold
        name: {ja: 敷地北側, en: North of the site}
        east_m: -60
        north_m: 140
        levels: vibration/survey_site.csv
        period: *vibration_day
        source: *vibration_source

  construction: # every figure is invented
    stages: # the machines that run together; level_db is that of one machine at reference_m
      - id: earthworks
        name: {ja: 杭・掘削工事, en: Piling and excavation}
        sources:
          - {id: piler, name: {ja: 杭打機, en: Pile driver}, east_m: -90, north_m: -25, level_db: 72, reference_m: 7, count: 2}
          - {id: backhoe, name: {ja: バックホウ（北側）, en: Backhoe (north)}, east_m: -70, north_m: 55, level_db: 66, reference_m: 7, count: 2}
          - {id: backhoe2, name: {ja: バックホウ（南側）, en: Backhoe (south)}, east_m: 10, north_m: -30, level_db: 66, reference_m: 7, count: 2}
          - {id: dozer, name: {ja: ブルドーザ, en: Bulldozer}, east_m: 30, north_m: 40, level_db: 71, reference_m: 7}
    ground: &vibration-ground {damping_per_m: 0.01} # α; `spreading` is 0.75 if left out
    levels_source: &vibration-invented {ja: 作成例用の架空の値, en: Invented for this example}
    boundary_points: &vibration-boundary # beside the maximum, which is always sought
      - {id: north, name: {ja: 北側敷地境界, en: North boundary}, east_m: -70, north_m: 130}
      - {id: east, name: {ja: 東側敷地境界, en: East boundary}, east_m: 110, north_m: -30}
    receptors: # or `{id: R1}` for one of the project's
      - {id: H1, name: &vibration-h1 {ja: 北西側民家, en: North-west house}, east_m: -150, north_m: 215, present_db: {day: 31}}
      - {id: H2, name: &vibration-h2 {ja: 東側民家, en: East house}, east_m: 200, north_m: 20, present_db: {day: 34}}
    present_source: *vibration-invented
    period: {ja: 振動の大きい建設機械が稼働する杭・掘削工事の最盛期, en: the height of the piling and excavation}
    measures:
      - id: boring
        in_prediction: true
        text: {ja: 杭工事には、打撃によらない工法を採用する。, en: "Piles are bored, not hammered."}
        effect: {ja: 発生する振動が小さくなる。, en: Less vibration arises.}
      - id: gentle
        text: {ja: 建設機械の高速走行や過負荷運転を避ける。, en: Machines are neither driven fast nor overloaded.}
        effect: {ja: 衝撃的な振動が抑えられる。, en: Shocks are avoided.}
    avoidance:
      ja: 本事業では、低振動の工法を採用し、建設機械の適正な運転を徹底する。これらのことから、建設機械の稼働に伴う振動の影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The works will use methods of low vibration, and the machines will be run with care. Their impact is therefore
        judged to be reduced as far as is practicable for the proponent.

  construction_traffic:
    roads:
      - id: midorino # of the list `roads`
        general_traffic: T1 # of the list `traffic`
        project_traffic: {counts: construction_vehicles.csv} # invented
        pavement: asphalt
        roughness_mm: 5 # invented
        ground: clay # invented
        area: {request_zone: 1}
        measured: {point: V1, side: left} # the calculated rise is added to this level
    period: {ja: 工事用車両の台数が最大となる時期, en: the time when construction traffic is heaviest}
    measures:
      - id: levelling
        in_prediction: true
        text: {ja: 工程を調整し、大型車の走行を特定の時間帯に集中させない。, en: The work is scheduled so that heavy vehicles are spread over the working day.}
        effect: {ja: 1時間当たりの振動の増加が抑えられる。, en: The rise in any one hour is kept small.}
      - id: loads
        text: {ja: 規制速度の遵守と過積載の防止を徹底する。, en: Speed limits and load limits are enforced.}
        effect: {ja: 1台当たりの振動が小さくなる。, en: Each vehicle shakes the ground less.}
    avoidance:
      ja: 本事業では、大型車の走行を平準化し、速度と積載量を管理する。これらのことから、工事用車両の走行による振動の影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: Heavy vehicles will be spread over the day, and their speeds and loads controlled. Their vibration is therefore judged to be reduced as far as is practicable for the proponent.

  plant: # every figure is invented
    sources: # `runs` is day, night or, if left out, both
      - {id: turbine, name: {ja: 蒸気タービン, en: Steam turbine}, east_m: -32, north_m: -25, level_db: 70, reference_m: 1}
      - {id: fan, name: {ja: 誘引通風機, en: Induced-draught fan}, east_m: -25, north_m: 0, level_db: 70, reference_m: 1, count: 3}
      - {id: shredder, name: {ja: 破砕機, en: Shredder}, east_m: -98, north_m: 22, level_db: 80, reference_m: 1, runs: [day]}
    ground: *vibration-ground
    levels_source: *vibration-invented
    limits: # the prefecture or the city sets them within a national range, against which they are checked
      zone: 2
      day: {hours: [8, 19], limit_db: 65}
      night: {hours: [19, 8], limit_db: 60}
      source: {ja: みどり野市告示（架空）, en: Notice of the City of Midorino (fictional)}
    boundary_points: *vibration-boundary
    receptors:
      - {id: H1, name: *vibration-h1, east_m: -150, north_m: 215, present_db: {day: 31, night: 30}}
      - {id: H2, name: *vibration-h2, east_m: 200, north_m: 20, present_db: {day: 34, night: 30}}
    present_source: *vibration-invented
    period: {ja: 施設の稼働が定常状態となる時期, en: the time when the plant is in steady operation}
    measures:
      - id: foundations
        in_prediction: true
        text: {ja: 振動の大きい機器は、独立基礎又は防振架台の上に据え付ける。, en: Equipment that vibrates strongly has its own foundation or a resilient mounting.}
        effect: {ja: 地盤へ伝わる振動が減る。, en: Less vibration enters the ground.}
      - id: upkeep
        text: {ja: 回転機器を定期的に点検・整備する。, en: Rotating equipment is inspected and serviced regularly.}
        effect: {ja: 異常な振動の発生が防がれる。, en: Faults that add vibration are prevented.}
    avoidance:
      ja: 本事業では、独立基礎及び防振架台を採用し、機器の点検・整備を行う。これらのことから、施設の稼働に伴う振動の影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The equipment will be isolated from the ground and kept in order. The impact of its vibration is therefore
        judged to be reduced as far as is practicable for the proponent.

  operation_traffic:
    vehicles: {ja: 廃棄物運搬車両等, en: waste trucks and staff cars}
    roads:
      - id: midorino
        general_traffic: T1
        project_traffic: {counts: waste_trucks.csv} # invented
        pavement: asphalt
        roughness_mm: 5
        ground: clay
        area: {request_zone: 1, perception_threshold: true}
        measured: {point: V1, side: left}
    period: {ja: 施設の稼働が定常状態となる時期, en: the time when the plant is in steady operation}
    measures:
      - id: speed
        text: {ja: 規制速度を守るよう運転者に指導する。, en: Drivers are told to keep to the speed limit.}
        effect: {ja: 1台当たりの振動が小さくなる。, en: Each vehicle shakes the ground less.}
      - id: entrance
        text: {ja: 出入口の舗装を点検し、段差を補修する。, en: "The paving at the entrance is inspected, and steps in it are mended."}
        effect: {ja: 段差による振動を防ぐ。, en: No jolt comes of a step.}
    avoidance:
      ja: 本事業では、走行速度を管理し、出入口の路面を良好に保つ。これらのことから、廃棄物運搬車両等の走行による振動の影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: Speeds will be controlled and the entrance kept smooth. The vibration of this traffic is therefore judged to be reduced as far as is practicable for the proponent.

low_frequency: # positions are invented, and the spectra synthetic
  receptors: # surveyed and predicted, at 1.5 m unless height_m is given
    - {id: L1, name: {ja: 北側敷地境界, en: North boundary}, east_m: -70, north_m: 130}
    - {id: L2, name: {ja: 南側敷地境界, en: South boundary}, east_m: -60, north_m: -90}
    - {id: L3, name: {ja: 東側住宅, en: East house}, east_m: 230, north_m: 40}
    # Not surveyed: it takes the spectrum of another.
    - {id: L4, name: {ja: 西側住宅, en: West house}, east_m: -280, north_m: -40, background: L3}
  survey:
    spectra: low_frequency/survey.csv # unweighted; a column for each surveyed receptor
    period: {ja: 秋季の平日24時間（想定）, en: 24 hours of a weekday in autumn (assumed)}
    method:
      ja: 低周波音レベル計及び1/3オクターブバンド分析器により毎正時から10分間測定し、パワー平均した（想定）。
      en: Ten minutes in each hour with a low-frequency meter and a band analyser, averaged by energy (assumed).
    source: {ja: 例示のために作成した合成データ（実測値ではない）, en: "Synthetic data made for this example, not measured"}
  plant:
    spectra: low_frequency/sources.csv # as radiated outdoors; a column for each source
    spectra_source: {ja: 例示のために作成した合成データ（実際の諸元ではない）, en: "Synthetic data made for this example, not real machines"}
    sources: # `levels` says whether a spectrum is a power level, or a sound pressure level at measured_at_m
      - id: condenser
        name: {ja: 蒸気復水器, en: Steam condenser}
        east_m: -32
        north_m: 24
        height_m: 15
        count: 4
        levels: pressure
        measured_at_m: 2
      - id: fan
        name: {ja: 誘引通風機, en: Induced-draught fan}
        east_m: -18
        north_m: -15
        height_m: 3
        count: 3
        levels: pressure
        measured_at_m: 1
      - {id: turbine, name: {ja: 蒸気タービン発電機, en: Turbine generator}, east_m: -75, north_m: 25, height_m: 6, levels: power}
    map: {points: 81}
    period: {ja: 施設の稼働が定常状態となる時期, en: the time when the plant is in steady operation}
    measures:
      - id: slow-fans
        in_prediction: true
        text: {ja: 蒸気復水器には、低回転型のファンを採用する。, en: The steam condenser has slow-running fans.}
        effect: {ja: 羽根の回転に伴う低周波音が小さくなる。, en: The blades make less low-frequency sound.}
      - id: mounts
        text:
          ja: 誘引通風機及び蒸気タービン発電機は独立した基礎に据え付け、ダクトを防振支持する。
          en: The draught fans and the turbine stand on their own foundations, and ducts have isolating supports.
        effect: {ja: 壁面やダクトからの放射が抑えられる。, en: Walls and ducts radiate less.}
      - id: upkeep
        text: {ja: 設備を定期的に点検し、回転の不釣合いや異常な脈動を早期に是正する。, en: Machines are inspected regularly for imbalance and surging.}
        effect: {ja: 不調による低周波音の発生を防ぐ。, en: Faults do not become sources.}
    avoidance:
      ja: >-
        本事業では、低回転型のファンの採用、防振対策及び定期的な点検を行う。これらのことから、施設の稼働に伴う低周波音の影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The project uses slow-running fans, isolates its machines and inspects them regularly. The impact is therefore
        judged to be reduced as far as is practicable for the proponent.

odour:
  limits: # on the site boundary; the prefecture or the city sets them
    index: 16 # published
    intensity: 2.5 # every substance at this odour intensity (published); or concentrations_ppm: {ammonia: 1}
    area: {ja: 第1種区域（架空）, en: a class 1 area (fictional)}
    source: {ja: みどり野市告示（架空）, en: Notice of the City of Midorino (fictional)}

  survey:
    points: # invented
      - {id: E1, name: {ja: 風下側敷地境界, en: Downwind boundary}, east_m: -60, north_m: 130}
      - {id: E2, name: {ja: 風上側敷地境界, en: Upwind boundary}, east_m: -60, north_m: -90}
    samples: # the indexes, ammonia and the higher acetaldehyde are published; the rest is invented
      - {id: summer, name: {ja: 夏季, en: summer}, table: odour/summer.csv}
    period: {ja: 夏季の1日（想定）, en: One day in summer (assumed)}
    method:
      ja: 臭気指数は三点比較式臭袋法、特定悪臭物質は機器分析による（想定）
      en: The index by the triangle odour bag method, and the substances by instrument (assumed)
    source:
      ja: ごみ焼却施設に係る既往の環境影響評価書の掲載値に、架空の値を加えたもの
      en: Values from a published assessment of a waste incinerator, filled out with invented ones

  stack_gas:
    stacks: # invented
      - id: main # the stack of air.stacks; any other takes outlet: {height_m, wet_gas_m3n_h, …}
        name: {ja: 煙突, en: Stack}
        index: 30
        concentrations_ppm: {ammonia: 5}
        building_height_m: 38
        f_max_s_m3n: 0.00002 # by table 3 of the Act's rules: work it out again if the stack changes
    source: {ja: 作成例用の架空の値, en: Invented for this example}
    period: {ja: 施設の稼働が定常状態となる時期, en: the time when the plant is in steady operation}
    measures:
      - id: burn
        in_prediction: true
        text: {ja: ごみピットの空気を燃焼用空気として炉内に送り、臭気成分を高温で分解する。, en: "Air from the waste pit feeds the furnaces, where heat breaks down its odour."}
        effect: {ja: 排ガスの臭気が減る。, en: The gas smells less.}
      - id: measure
        text: {ja: 排ガスの臭気指数を定期的に測定する。, en: The odour index of the gas is measured regularly.}
        effect: {ja: 燃焼状態の悪化を早期に把握できる。, en: Poor combustion is noticed early.}
    avoidance:
      ja: 臭気成分を炉内で分解し、排ガスの臭気を定期的に確認することから、影響は実行可能な範囲内で低減されていると評価する。
      en: As the odour is burnt and the gas is checked regularly, the impact is judged to be reduced as far as is practicable.

  leakage: # predicted in words (invented)
    period: {ja: 施設の稼働が定常状態となる時期, en: the time when the plant is in steady operation}
    method:
      ja: 既存施設の敷地境界における調査結果と、計画施設の臭気対策の内容とを比べることにより、定性的に予測した。
      en: The survey on the boundary of the old plant is weighed against the odour control of the new one.
    prediction:
      ja: 既存施設の風下側の敷地境界における臭気指数は[[odour.survey.samples.summer.points.E1.index]]であった。計画施設はごみピットを常に負圧に保ち、既存施設より密閉性を高めることから、敷地境界の臭気は現況と同程度以下になると予測する。
      en: Downwind of the old plant the odour index on the boundary is [[odour.survey.samples.summer.points.E1.index]]. The new plant is tighter and keeps its waste pit under suction, so the odour there is predicted to be no stronger than now.
    measures:
      - id: suction
        in_prediction: true
        text: {ja: ごみピットを負圧に保ち、プラットホームの出入口に自動扉とエアカーテンを設ける。, en: "The waste pit is kept under suction, and the tipping hall has automatic doors and air curtains."}
        effect: {ja: 臭気が建物の外に出にくくなる。, en: Odour stays in the building.}
      - id: shutdown
        text: {ja: 全炉の停止中は、ごみピットの空気を脱臭装置で処理する。, en: "While all furnaces are down, the air of the pit goes through a deodoriser."}
        effect: {ja: 休炉時の漏洩を防ぐ。, en: Leakage during a shutdown is prevented.}
    avoidance:
      ja: 建物の密閉と負圧の維持に加え、休炉時にも脱臭を行うことから、影響は実行可能な範囲内で低減されていると評価する。
      en: With a tight building under suction and a deodoriser for shutdowns, the impact is judged to be reduced as far as is practicable.

soil: # exceeds its limits on purpose, to show how that is reported: `asesu check` exits 1
  survey:
    points: # the centres of 10 m cells, beside the old plant (invented)
      - {id: A1, east_m: -155, north_m: -55}
      - {id: A2, east_m: -145, north_m: -55}
      - {id: A3, east_m: -135, north_m: -55}
      - {id: A4, east_m: -125, north_m: -55}
      - {id: B1, east_m: -155, north_m: -65}
      - {id: B2, east_m: -145, north_m: -65}
      - {id: B3, east_m: -135, north_m: -65}
      - {id: B4, east_m: -125, north_m: -65}
    samples: # The values that exceed are published, so `asesu check` exits 1. The rest is invented.
      - id: surface
        name: {ja: 表層, en: surface}
        leachate: soil/leachate.csv # substances down the side
        content: soil/content.csv # or across the top
    period: {ja: 既存施設の解体に先立つ1回（想定）, en: "Once, before the old plant is pulled down (assumed)"}
    method:
      ja: 灰の保管場所の跡地を10mの区画に分けて表層の土壌を採取し、公定法により分析した（想定）
      en: Surface soil from each 10 m cell of the former ash yard, analysed by the official methods (assumed)
    source:
      ja: 基準を超える値はごみ焼却施設に係る既往の環境影響評価書の掲載値、その他は架空の値
      en: The values that exceed are from a published assessment of a waste incinerator; the rest are invented

  earthworks: # predicted in words (invented)
    period: {ja: 掘削工事を行う期間, en: the time of the excavation}
    method:
      ja: 土壌の調査結果と、掘削の範囲及び発生土の取扱いの計画とを照らし合わせ、定性的に予測した。
      en: The survey is weighed against the extent of the excavation and the plan for handling the spoil.
    prediction:
      ja: 掘削する範囲には、ふっ素の溶出量が最大[[soil.earthworks.leachate.max.fluorine]]、鉛の含有量が最大[[soil.earthworks.content.max.lead]]の土壌がある。これらは他の土壌と分けて掘削し、飛散と流出を防いで搬出することから、工事によって汚染が周辺に広がるおそれは小さいと予測する。
      en: The ground to be dug leaches up to [[soil.earthworks.leachate.max.fluorine]] of fluorine and holds up to [[soil.earthworks.content.max.lead]] of lead. That soil is dug apart from the rest and taken away under cover, so the works are unlikely to spread the contamination.
    measures:
      - id: apart
        in_prediction: true
        text: {ja: 汚染された土壌は他の土壌と分けて掘削し、シートで覆って運搬する。, en: Contaminated soil is dug apart from the rest and carried under sheets.}
        effect: {ja: 混合、飛散及び流出を防ぐ。, en: "It is not mixed, blown or washed away."}
      - id: wheels
        text: {ja: 場外に出る車両のタイヤを洗浄する。, en: Vehicles have their tyres washed before they leave.}
        effect: {ja: 土壌の持ち出しを防ぐ。, en: No soil is tracked out.}
    avoidance:
      ja: 汚染された土壌を分別して管理し、場外への拡散を防ぐことから、影響は実行可能な範囲内で低減されていると評価する。
      en: As contaminated soil is kept apart and contained, the impact is judged to be reduced as far as is practicable.
    response: # printed because a limit is exceeded
      ja: 超過は現況の土壌に認められたものである。着工前に土壌汚染対策法に基づく届出を行い、汚染の深さと地下水の状況を調査したうえで、汚染された土壌を掘削除去し、許可を受けた処理施設に搬出する。
      en: The exceedance is in the ground as it is now. Before work starts the proponent will give notice under the Soil Contamination Countermeasures Act, survey the depth of the contamination and the groundwater, and remove the soil to a licensed facility.

sunlight: # shadows of `buildings` at the winter solstice
  plane_m: 4 # of the diagrams (published)
  zones: # as the local ordinance lays them down (invented)
    - id: housing
      name: {ja: 北側の住居地域, en: Residential zone to the north}
      use: mixed # or low_rise, mid_rise, unzoned_low, unzoned, unregulated
      limit_class: 1 # (一)
      plane_m: 4
      outline: [[-500, 130], [40, 130], [110, 60], [500, 60], [500, 600], [-500, 600]]
    # One zone has no outline, and takes the rest.
    - {id: rest, name: {ja: 市街化調整区域, en: Urbanisation control area}, use: unzoned, limit_class: 2}
  dwellings: # at 1.5 m unless height_m is given (invented); left out, the project's receptors
    - {id: S1, name: {ja: 北西側住宅, en: North-west house}, east_m: -200, north_m: 105}
    - {id: S2, name: {ja: 北側保育所, en: Nursery}, east_m: -60, north_m: 155}
    - {id: S3, name: {ja: 北東側集合住宅, en: North-east flats}, east_m: 90, north_m: 125, height_m: 4}
  map: {points: 121} # frames the diagrams; no verdict depends on it
  survey: # invented
    surroundings:
      ja: 対象事業実施区域の周辺は平坦であり、日影を生じさせる地形はない。北側には低層の住宅、保育所及び集合住宅があり、そのほかは主に農地である。
      en: >-
        The land round the site is flat, and no hill shades it. Houses, a nursery and a block of flats stand to the
        north, and the rest is mostly farmland.
    ordinance: {ja: みどり野市建築基準条例（架空）, en: Building Standards Ordinance of Midorino (fictional)}
  presence:
    # The Act counts every structure on the site, unless it is listed here:
    #   not_buildings: [stack]
    period: {ja: 施設の完成後の冬至日, en: the winter solstice after the plant is complete}
    measures:
      - id: layout
        in_prediction: true
        text: {ja: 工場棟及び煙突を敷地の南寄りに配置する。, en: The main building and the stack stand towards the south of the site.}
        effect: {ja: 北側の住宅に及ぶ日影が短くなる。, en: Less shadow reaches the homes to the north.}
      - id: height
        text: {ja: 実施設計において、工場棟の高さをできる限り抑える。, en: The detailed design keeps the main building as low as it can be.}
        effect: {ja: 日影の範囲が小さくなる。, en: The shadows are smaller.}
    avoidance:
      ja: >-
        本事業では、工場棟及び煙突を敷地の南寄りに配置する。北側保育所の冬至日の日影時間は[[sunlight.presence.dwellings.S2.planned]]である。これらのことから、日照への影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The main building and the stack will stand towards the south of the site, and the nursery is in shadow for
        [[sunlight.presence.dwellings.S2.planned]] at the winter solstice. The loss of sunlight is therefore judged to be
        reduced as far as is practicable for the proponent.

tv: # where `buildings` shield television
  transmitters: # distances, heights and channels are published; bearings and the last three keys are invented
    - id: wide
      name: {ja: 広域局, en: Regional station}
      bearing_deg: 287 # from the site
      distance_km: 37.1
      height_m: 604
      channels: [21, 22, 23, 24, 25, 26, 27]
      tolerable_loss_db: 15 # SL and Ex of the handbook: set yours from it and from your survey
      ground_factor: 1.5
      widened: true # by the square root of the zone's length
    - id: local
      name: {ja: 県域局, en: Local station}
      bearing_deg: 310
      distance_km: 17.0
      height_m: 200
      channels: [30]
      tolerable_loss_db: 18
      ground_factor: 1.5
      widened: true
  satellites:
    - {id: bs, name: {ja: BS・110度CS, en: BS and 110°CS}, longitude_deg: 110}
    - {id: cs128, name: {ja: 128度CS, en: 128°CS}, longitude_deg: 128}
  neighbours: # each at its antenna (invented)
    - {id: N1, name: {ja: 東側住宅A, en: East house A}, east_m: 150, north_m: -55, dwellings: 1}
    - {id: N2, name: {ja: 東側住宅B, en: East house B}, east_m: 240, north_m: -115, dwellings: 2}
    - {id: N3, name: {ja: 東側集合住宅, en: East flats}, east_m: 330, north_m: -105, dwellings: 12}
    - {id: N4, name: {ja: 南東側住宅, en: South-east house}, east_m: 110, north_m: -150, dwellings: 1}
    - {id: N5, name: {ja: 北東側集合住宅, en: North-east flats}, east_m: 90, north_m: 125, dwellings: 18}
    - {id: N6, name: {ja: 北東側住宅, en: North-east house}, east_m: 100, north_m: 100, dwellings: 1}
  survey:
    voltages: tv/voltages.csv # published, for another site
    grades: tv/grades_invented.csv # invented
    points: # of both tables (invented)
      - {id: 1, east_m: 160, north_m: -20}
      - {id: 2, east_m: 150, north_m: 40}
      - {id: 3, east_m: 230, north_m: -50}
      - {id: 4, east_m: 220, north_m: 10}
      - {id: 5, east_m: 300, north_m: -75}
      - {id: 6, east_m: 300, north_m: -25}
      - {id: 7, east_m: 380, north_m: -90}
      - {id: 8, east_m: 390, north_m: -30}
      - {id: 9, east_m: 180, north_m: -110}
      - {id: 10, east_m: 250, north_m: 80}
      - {id: 11, east_m: 60, north_m: 170}
      - {id: 12, east_m: -40, north_m: 180}
      - {id: 13, east_m: -130, north_m: 200}
      - {id: 14, east_m: -60, north_m: 270}
      - {id: 15, east_m: 130, north_m: 140}
    period: {ja: 平日の昼間（想定）, en: The daytime of a weekday (assumed)}
    method: {ja: 電波測定車による路上調査、受信アンテナは地上10m（想定）, en: "From a survey van, with the antenna at 10 m (assumed)"}
    source:
      ja: 端子電圧はごみ焼却施設に係る既往の環境影響評価書の掲載値、品質評価及び地点の位置は架空
      en: Voltages from a published assessment of a waste incinerator; grades and positions invented
    surroundings: # invented
      ja: 対象事業実施区域の周辺は平坦であり、電波を遮る地形や高層の建物はない。東側及び北側の住宅は、主に個別のアンテナで受信している。
      en: >-
        The land round the site is flat, with no hill or tall building to block a signal. Most homes to the east and
        north have their own antennas.
  presence:
    antenna_height_m: 10 # invented, like the next
    dish_height_m: 2
    parameter_source: {ja: 作成例用の架空の値, en: Invented for this example}
    period: {ja: 施設が完成した時点, en: the time when the plant is complete}
    measures:
      - id: remedy
        text:
          ja: 本事業による受信障害が生じた場合は、アンテナの調整、共同受信施設の設置又はケーブルテレビへの加入により対策する。
          en: Where the plant spoils reception, antennas are adjusted, or a shared antenna or cable television is provided.
        effect: {ja: 受信状況が回復する。, en: Reception is restored.}
      - id: contact
        text: {ja: 躯体工事の開始前に相談窓口を設け、申出があれば受信状況を調査する。, en: "A contact point opens before the frame goes up, and each complaint is surveyed."}
        effect: {ja: 障害を早期に把握できる。, en: Trouble is found early.}
    avoidance:
      ja: >-
        広域局の障害範囲に入る住宅は[[tv.presence.terrestrial.wide.planned.dwellings]]戸と予測される。本事業による障害には、受信状況を調査したうえで対策を講じる。これらのことから、テレビ電波の受信への影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The regional station's zone holds [[tv.presence.terrestrial.wide.planned.dwellings]] dwellings. Wherever the plant
        spoils reception, it will be surveyed and restored. The impact is therefore judged to be reduced as far as is
        practicable for the proponent.
